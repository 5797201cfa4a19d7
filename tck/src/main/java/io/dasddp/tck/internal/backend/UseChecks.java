package io.dasddp.tck.internal.backend;

import static io.dasddp.tck.internal.rule.Violation.require;
import static io.dasddp.tck.internal.rule.Violation.requireRefusal;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Threads;
import io.dasddp.tck.internal.rule.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a model must behave over its life: when changed, misused, shared and closed. */
final class UseChecks {
  private static final int STEPS = 8;

  private UseChecks() {}

  static void updates(LoadedProgram bench) {
    bench.model().relax(Limits.NONE);
    transcript(bench);
  }

  private static List<String> transcript(LoadedProgram bench) {
    return Stream.generate(bench.editor()::step).limit(STEPS).map(UseChecks::contents).toList();
  }

  private static String contents(Solution solution) {
    return (solution.hasValues() ? Arrays.toString(solution.values()) : solution.status())
        + (solution.hasDuals()
            ? " with duals "
                + Arrays.toString(solution.rowDuals())
                + Arrays.toString(solution.reducedCosts())
            : "");
  }

  static void repeatable(PluginUnderTest<MilpBackend> subject) {
    for (int seed = 0; seed < 6; seed++) {
      List<String> first = new ArrayList<>();
      Trial.run(
          seed,
          LoadedProgram.once(subject, SolveChecks::flat, bench -> first.addAll(transcript(bench))));
      Trial.run(
          seed,
          LoadedProgram.once(
              subject,
              SolveChecks::flat,
              bench -> {
                List<String> second = transcript(bench);
                for (int step = 0; step < STEPS; step++) {
                  require(
                      first.get(step).equals(second.get(step)),
                      "answer %s was %s in one model and %s in another",
                      step + 1,
                      first.get(step),
                      second.get(step));
                }
              }));
    }
  }

  static void threads(PluginUnderTest<MilpBackend> subject) {
    LoadedProgram.repeat(
            2,
            RandomPrograms::solvable,
            bench -> {
              ModelEditor editor = bench.editor();
              for (int step = 0; step < STEPS; step++) {
                Threads.await(Threads.start(editor::step));
              }
            })
        .accept(subject);
    Threads.together(
        thread -> {
          for (int round = 0; round < 3; round++) {
            Trial.run(
                3 * thread + round,
                LoadedProgram.once(subject, RandomPrograms::solvable, UseChecks::updates));
          }
        });
  }

  static void arrays(LoadedProgram bench) {
    MilpModel model = bench.model();
    List<Column> columns = bench.program().columns();
    Solution first = model.relax(Limits.NONE);
    String before = contents(first);
    int[] all = IntStream.range(0, columns.size()).toArray();
    model.setBounds(
        all, bench.trial().numbers(all.length, -4, -3), bench.trial().numbers(all.length, 5, 6));
    model.setCosts(all, bench.trial().numbers(all.length, -9, 9));
    model.relax(Limits.NONE);
    require(
        contents(first).equals(before),
        "a later solve changed the solution %s to %s",
        before,
        contents(first));

    double[][] given =
        Stream.<ToDoubleFunction<Column>>of(Column::lower, Column::upper, Column::cost)
            .map(part -> columns.stream().mapToDouble(part).toArray())
            .toArray(double[][]::new);
    String sent = Arrays.toString(all) + Arrays.deepToString(given);
    model.setBounds(all, given[0], given[1]);
    model.setCosts(all, given[2]);
    String after = Arrays.toString(all) + Arrays.deepToString(given);
    require(
        after.equals(sent), "the arguments %s of setBounds and setCosts became %s", sent, after);
    bench
        .trial()
        .note(
            "then", "the caller overwrote the arrays that it had given to setBounds and setCosts");
    Arrays.fill(all, 0);
    Stream.of(given).forEach(array -> Arrays.fill(array, 7));
    bench.requireRelaxed();
  }

  static void badArguments(LoadedProgram bench) {
    MilpModel model = bench.model();
    // A free row, so that row 0 exists and the optimum stays.
    model.addRows(List.of(Row.builder().add(0, 1).atLeast(-RandomPrograms.INFINITY)));
    int columns = bench.program().columns().size();
    int rows = bench.program().rows().size() + 1;
    int[] first = {0};
    double[] one = {77};
    double[] two = {77, 77};
    double[] nan = {Double.NaN};
    Map<String, Runnable> positions =
        new TreeMap<>(
            Map.of(
                "setBounds", () -> model.setBounds(new int[] {0, columns}, two, two),
                "setCosts", () -> model.setCosts(new int[] {-1, 0}, two),
                "setRowBounds", () -> model.setRowBounds(new int[] {0, rows}, two, two),
                "removeRows", () -> model.removeRows(new int[] {0, rows}),
                "setCoefficient", () -> model.setCoefficient(rows, 0, 1),
                "setInteger", () -> model.setInteger(columns, true),
                "addRows",
                    () ->
                        model.addRows(
                            List.of(
                                Row.builder().add(0, 1).equalTo(77),
                                Row.builder().add(columns, 1).equalTo(0)))));
    positions.forEach(
        (call, action) ->
            requireRefusal(call + " with a bad position", IndexOutOfBoundsException.class, action));
    Map<String, Runnable> numbers =
        new TreeMap<>(
            Map.of(
                "setBounds with NaN", () -> model.setBounds(first, nan, one),
                "setBounds with crossed bounds",
                    () -> model.setBounds(first, one, new double[] {76}),
                "setBounds with unequal lengths", () -> model.setBounds(first, one, two),
                "setCosts with NaN", () -> model.setCosts(first, nan),
                "setCosts with unequal lengths", () -> model.setCosts(first, two),
                "setRowBounds with NaN", () -> model.setRowBounds(first, one, nan),
                "setRowBounds with crossed bounds",
                    () -> model.setRowBounds(first, one, new double[] {76}),
                "setCoefficient with NaN", () -> model.setCoefficient(0, 0, Double.NaN)));
    numbers.forEach((call, action) -> requireRefusal(call, IllegalArgumentException.class, action));
    bench.trial().note("then", "calls with bad arguments were refused");
    bench.requireRelaxed();
    bench.requireSolved();
  }

  static void closing(LoadedProgram bench) {
    MilpModel model = bench.model();
    model.relax(Limits.NONE);
    model.close();
    model.close();
    model.interrupt();
    int[] none = {};
    double[] nothing = {};
    Map<String, Runnable> calls =
        new TreeMap<>(
            Map.of(
                "addColumns", () -> model.addColumns(List.of()),
                "addRows", () -> model.addRows(List.of()),
                "removeRows", () -> model.removeRows(none),
                "setBounds", () -> model.setBounds(none, nothing, nothing),
                "setCosts", () -> model.setCosts(none, nothing),
                "setRowBounds", () -> model.setRowBounds(none, nothing, nothing),
                "setCoefficient", () -> model.setCoefficient(0, 0, 1),
                "setInteger", () -> model.setInteger(0, true),
                "relax", () -> model.relax(Limits.NONE),
                "solve", () -> model.solve(Limits.NONE)));
    calls.forEach(
        (call, action) ->
            requireRefusal(call + " after close", IllegalStateException.class, action));
  }
}
