package io.dasddp.core.internal.lp;

import io.dasddp.api.milp.LinearProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A few rows and bounds of an infeasible program that cannot hold together.
 *
 * @param rows their positions
 * @param columns those whose bounds take part
 */
public record Conflict(List<Integer> rows, List<Integer> columns) {
  /** Rows are tried one at a time only while there are no more than this. */
  private static final int MOST_TRIED = 200;

  /**
   * Starts from the rows of a Farkas ray, and drops each that the others can do without: Chinneck's
   * deletion filter. It is empty for a program that is feasible.
   */
  public static Conflict in(LinearProgram given, Solvers solvers) {
    LinearProgram program = LinearPrograms.withoutCosts(given);
    Answer relaxed = solvers.relax(program);
    Function<LinearProgram, Answer> solve = relaxed.solved() ? solvers::solve : solvers::relax;
    if (solve.apply(program).solved()) {
      return new Conflict(List.of(), List.of());
    }
    List<Integer> rows =
        IntStream.range(0, program.rows().size())
            .filter(i -> relaxed.solved() || relaxed.duals().length == 0 || relaxed.duals()[i] != 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    for (int k = rows.size() <= MOST_TRIED ? rows.size() - 1 : -1; k >= 0; k--) {
      int dropped = rows.remove(k);
      if (solve.apply(only(program, rows)).solved()) {
        rows.add(k, dropped);
      }
    }
    LinearProgram least = only(program, rows);
    double[] slopes = relaxed.solved() ? Answer.NONE : solvers.relax(least).reducedCosts();
    return new Conflict(
        List.copyOf(rows),
        least.rows().stream()
            .flatMap(row -> IntStream.range(0, row.size()).mapToObj(row::column))
            .filter(j -> slopes.length == 0 ? program.columns().get(j).integer() : slopes[j] != 0)
            .distinct()
            .sorted()
            .toList());
  }

  private static LinearProgram only(LinearProgram program, List<Integer> rows) {
    return new LinearProgram(program.columns(), rows.stream().map(program.rows()::get).toList());
  }
}
