package io.dasddp.core.internal.problem;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.model.Distribution;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.run.Stop;
import java.util.Arrays;

/** Bounds on the cost from each stage on, from LP relaxations with the incoming state free. */
final class Floors {
  private final Selection selection;
  private final Stop stop;

  Floors(Selection selection, Stop stop) {
    this.selection = selection;
    this.stop = stop;
  }

  /**
   * Returns each outcome's least stage cost, which is negative infinity where the LP is unbounded.
   */
  double[] stageCosts(StageProgram stage) {
    Distribution distribution = stage.distribution();
    double[] floors = new double[distribution.size()];
    LinearProgram held = stage.realize(distribution.values(0));
    try (MilpModel model = selection.load(held)) {
      for (int i = 0; i < floors.length; i++) {
        LinearProgram next = stage.realize(stage.widest(i));
        Programs.change(model, held, next);
        held = next;
        double bound = stop.relax(model).bound();
        // Any number bounds an outcome that is never feasible. Training reports it at a real state.
        floors[i] =
            bound == Double.POSITIVE_INFINITY ? 0 : bound + stage.constant(distribution.values(i));
      }
    }
    return floors;
  }

  /**
   * Returns the error for an outcome without a floor: unbounded as it stands, or only as its
   * incoming state grows.
   */
  RuntimeException explain(int t, StageProgram stage, int outcome, Encoding encoding) {
    LinearProgram program = stage.realize(stage.distribution().values(outcome));
    Solution feasible = relax(Programs.withoutCosts(program));
    if (feasible.hasValues()) {
      Point state = new Point(Arrays.copyOf(feasible.values(), stage.stateCount()));
      LinearProgram fixed = Programs.fixed(program, state.values());
      if (relax(fixed).status() == Solution.Status.UNBOUNDED) {
        return new Failure(t, outcome, encoding.decode(state), stage.names(), fixed)
            .unbounded(selection.engine());
      }
    }
    return new InvalidInputException(
        "stage "
            + (t + 1)
            + ", outcome "
            + (outcome + 1)
            + ": the objective has no finite bound as the incoming states grow; give the states finite bounds, or give stage "
            + t
            + " a cost-to-go bound");
  }

  private Solution relax(LinearProgram program) {
    try (MilpModel model = selection.load(program)) {
      return stop.relax(model);
    }
  }
}
