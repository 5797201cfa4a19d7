package io.dasddp.core.internal.compile;

import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Constraint;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Term;
import io.dasddp.core.internal.graph.StageProgram;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds continuous outgoing states that their rows force to be whole numbers. */
final class Integrality {
  private Integrality() {}

  /**
   * Returns the columns that are integral in every feasible point. A column is if an equation gives
   * it as a whole combination of integral columns plus a whole number, in every outcome.
   */
  static BitSet implied(StageDraft stage) {
    BitSet integral = new BitSet();
    for (int j = 0; j < stage.domains.size(); j++) {
      Domain domain = stage.domains.get(j);
      integral.set(
          j, domain.integer() || (domain.lower() == domain.upper() && whole(domain.lower())));
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Constraint constraint : stage.constraints) {
        if (constraint.lower() != constraint.upper()) {
          continue;
        }
        int[] open =
            constraint.terms().stream()
                .mapToInt(Term::variable)
                .filter(j -> j != Term.NONE && !integral.get(j))
                .distinct()
                .limit(2)
                .toArray();
        if (open.length == 1 && forces(constraint, open[0], stage.distribution)) {
          integral.set(open[0]);
          grew = true;
        }
      }
    }
    return integral;
  }

  private static boolean forces(Constraint equation, int column, Distribution distribution) {
    boolean random = equation.terms().stream().anyMatch(term -> term.random() != Term.NONE);
    for (int i = 0; i < (random ? distribution.size() : 1); i++) {
      Row row = StageProgram.realize(equation, distribution.values(i));
      double pivot =
          IntStream.range(0, row.size())
              .filter(k -> row.column(k) == column)
              .mapToDouble(row::coefficient)
              .sum();
      if (pivot == 0
          || !whole(row.lower() / pivot)
          || !IntStream.range(0, row.size()).allMatch(k -> whole(row.coefficient(k) / pivot))) {
        return false;
      }
    }
    return true;
  }

  private static boolean whole(double value) {
    return value == Math.rint(value);
  }
}
