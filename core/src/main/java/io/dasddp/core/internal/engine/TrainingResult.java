package io.dasddp.core.internal.engine;

import io.dasddp.api.model.Model;
import io.dasddp.api.model.Sense;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.internal.stage.Lesson;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The engine's {@link Result}. */
record TrainingResult(
    Status status,
    Sense sense,
    double bound,
    OptionalDouble policyValue,
    OptionalDouble gap,
    Optional<Estimate> estimate,
    Map<String, Double> firstStage,
    List<Iteration> history,
    double seconds,
    Map<String, String> settings,
    List<String> notes,
    List<Lesson> lessons)
    implements Result {
  /** Returns the result of a run that was stopped while its model was being prepared. */
  static TrainingResult unstarted(Model model, Stop stop, Map<String, String> settings) {
    return new TrainingResult(
        stop.requested() ? Status.INTERRUPTED : Status.TIME_LIMIT,
        model.sense(),
        model.sense() == Sense.MINIMIZE ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        Map.of(),
        List.of(),
        stop.seconds(),
        settings,
        List.of(),
        List.of());
  }

  @Override
  public String toString() {
    return status
        + ": bound "
        + bound
        + (policyValue.isPresent() ? ", policy value " + policyValue.getAsDouble() : "");
  }
}
