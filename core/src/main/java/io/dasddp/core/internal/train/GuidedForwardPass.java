package io.dasddp.core.internal.train;

import io.dasddp.core.internal.graph.Point;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/**
 * A few sampled paths. Once sampling stops finding errors, it evaluates the policy exactly and
 * takes the states where the approximation proved too low.
 */
final class GuidedForwardPass implements ForwardPass {
  private static final int PATHS = 4;

  /** Iterations with a flat bound before the policy is audited. */
  private static final int PATIENCE = 3;

  /** Below this relative gain in the bound, cheap cuts count as spent. */
  private static final double SLOW = 1e-4;

  private final PathSampler sampler;
  private final PolicyEvaluator evaluator;
  private final Bounds bounds;
  private final Dispatcher dispatcher;
  private int updatesSeen = -1;

  @Inject
  GuidedForwardPass(
      PathSampler sampler, PolicyEvaluator evaluator, Bounds bounds, Dispatcher dispatcher) {
    this.sampler = sampler;
    this.evaluator = evaluator;
    this.bounds = bounds;
    this.dispatcher = dispatcher;
  }

  @Override
  public TrialStates run() {
    boolean idle = dispatcher.updates().size() == updatesSeen;
    updatesSeen = dispatcher.updates().size();
    boolean due = evaluator.mayAudit() && (idle || bounds.flat() >= PATIENCE || bounds.proven());
    Optional<List<List<Point>>> loose = due ? evaluator.audit() : Optional.empty();
    return new TrialStates(
        loose.orElseGet(() -> sampler.states(PATHS)),
        loose.isPresent(),
        due || bounds.gain() < SLOW);
  }
}
