package io.dasddp.core.internal.extensive;

import io.dasddp.api.model.Sense;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The backend's bound and incumbent, in the shape of a training's result. */
record ExtensiveResult(
    Status status,
    Sense sense,
    double bound,
    OptionalDouble policyValue,
    Map<String, Double> firstStage,
    List<Iteration> history,
    double seconds,
    Map<String, String> settings,
    List<String> notes)
    implements Result {
  @Override
  public OptionalDouble gap() {
    return policyValue.isPresent() && Double.isFinite(bound)
        ? OptionalDouble.of(
            Math.abs(policyValue.getAsDouble() - bound) / Math.max(1, Math.abs(bound)))
        : OptionalDouble.empty();
  }

  @Override
  public Optional<Estimate> estimate() {
    return Optional.empty();
  }

  @Override
  public Policy policy() {
    throw new IllegalStateException("the deterministic equivalent trains no policy");
  }
}
