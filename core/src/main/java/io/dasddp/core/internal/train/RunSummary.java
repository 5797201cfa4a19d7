package io.dasddp.core.internal.train;

import io.dasddp.api.model.Model;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Status;
import io.dasddp.core.internal.graph.Money;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.policy.TrainingState;
import io.dasddp.core.internal.run.Stop;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, in a form that can be sent to another JVM. Values are in the model's own sense.
 *
 * @param otherBound the best proven limit on the side opposite the bound
 * @param problem nothing if the run ended before its model was compiled
 */
record RunSummary(
    Status status,
    double bound,
    @Nullable Double policyValue,
    @Nullable Double otherBound,
    @Nullable String stoppedBy,
    @Nullable Estimate estimate,
    Map<String, Double> firstStage,
    double seconds,
    Map<String, String> settings,
    List<String> notes,
    @Nullable Problem problem,
    TrainingState learned)
    implements Serializable {
  /** Returns the summary of a run that ended while its model was being prepared. */
  static RunSummary unstarted(
      Model model, Status status, Stop stop, Map<String, String> settings, List<String> notes) {
    return new RunSummary(
        status,
        Money.plain(model).from(0, Double.NEGATIVE_INFINITY),
        null,
        null,
        null,
        null,
        Map.of(),
        stop.seconds(),
        settings,
        notes,
        null,
        TrainingState.NONE);
  }
}
