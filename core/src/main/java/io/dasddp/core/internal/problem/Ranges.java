package io.dasddp.core.internal.problem;

import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Domain;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.run.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Derives finite bounds for outgoing states from a stage's LP relaxation. */
final class Ranges {
  private final Selection selection;
  private final Stop stop;

  Ranges(Selection selection, Stop stop) {
    this.selection = selection;
    this.stop = stop;
  }

  /**
   * Returns the outgoing domains with each infinite bound of a wanted one replaced, if every
   * outcome implies one.
   */
  List<Domain> bounded(StageProgram stage, List<Domain> domains, Predicate<Domain> wanted) {
    int[] open =
        IntStream.range(0, domains.size())
            .filter(
                k ->
                    wanted.test(domains.get(k))
                        && Double.isInfinite(domains.get(k).upper() - domains.get(k).lower()))
            .toArray();
    if (open.length == 0) {
      return domains;
    }
    double[] least = new double[domains.size()];
    double[] most = new double[domains.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    Set<List<Row>> seen = new HashSet<>();
    for (int i = 0; i < stage.distribution().size(); i++) {
      LinearProgram program = stage.realize(stage.widest(i));
      if (!seen.add(program.rows())) {
        continue;
      }
      try (MilpModel model = selection.load(Programs.withoutCosts(program))) {
        for (int k : open) {
          least[k] = Math.min(least[k], extreme(model, stage.outgoing().get(k), 1));
          most[k] = Math.max(most[k], -extreme(model, stage.outgoing().get(k), -1));
        }
      }
    }
    List<Domain> bounded = new ArrayList<>(domains);
    for (int k : open) {
      Domain domain = domains.get(k);
      double lower = Double.isFinite(domain.lower()) ? domain.lower() : -widened(-least[k]);
      double upper = Double.isFinite(domain.upper()) ? domain.upper() : widened(most[k]);
      // Crossed bounds mean that the stage is infeasible, which training reports with its place.
      if (least[k] <= most[k] && (domain.integer() ? Math.ceil(lower) : lower) <= upper) {
        bounded.set(k, new Domain(lower, upper, domain.integer()));
      }
    }
    return bounded;
  }

  private double extreme(MilpModel model, int column, double direction) {
    model.setCosts(new int[] {column}, new double[] {direction});
    double bound = stop.relax(model).bound();
    model.setCosts(new int[] {column}, new double[] {0});
    return bound;
  }

  /** Allows for the LP's tolerance, so that no feasible value is cut off. */
  private static double widened(double upper) {
    if (upper > 1e12) {
      return Double.POSITIVE_INFINITY;
    }
    double slack = 1e-6 * Math.max(1, Math.abs(upper));
    return Math.abs(upper - Math.rint(upper)) < 1e-9 ? Math.rint(upper) : upper + slack;
  }
}
