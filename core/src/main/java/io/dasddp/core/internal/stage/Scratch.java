package io.dasddp.core.internal.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One warm model for each stage, apart from the lanes of training, for any random vector. One
 * thread uses it.
 */
public final class Scratch implements AutoCloseable {
  private final List<StageContext> contexts;
  private final Map<Integer, Lane> lanes = new HashMap<>();
  private final Map<List<Integer>, StageSolver> solvers = new HashMap<>();

  Scratch(List<StageContext> contexts) {
    this.contexts = contexts;
  }

  /**
   * Returns the subproblem of a random vector, which is that of an outcome or, if that is -1, any
   * other.
   */
  public StageSolver solver(int stage, int outcome, double[] random) {
    StageContext context = contexts.get(stage);
    Lane lane = lanes.computeIfAbsent(stage, key -> new Lane(context, random));
    return outcome < 0
        ? new StageSolver(context, lane, outcome, random)
        : solvers.computeIfAbsent(
            List.of(stage, outcome), key -> new StageSolver(context, lane, outcome, random));
  }

  @Override
  public void close() {
    lanes.values().forEach(Lane::close);
  }
}
