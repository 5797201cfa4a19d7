package io.dasddp.core.internal.engine;

import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Status;
import io.dasddp.core.internal.policy.Knowledge;
import io.dasddp.core.internal.run.Stop;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, in a form that can be sent to another JVM. Values are minimised.
 *
 * @param estimate the sampled mean in the model's own sense, if there is one
 */
record Summary(
    Status status,
    double bound,
    @Nullable Estimate estimate,
    Map<String, Double> firstStage,
    double seconds,
    Map<String, String> settings,
    List<String> notes,
    Knowledge knowledge)
    implements Serializable {
  /** Returns the summary of a run that was stopped while its model was being prepared. */
  static Summary unstarted(Stop stop, Map<String, String> settings) {
    return new Summary(
        stop.requested() ? Status.INTERRUPTED : Status.TIME_LIMIT,
        Double.NEGATIVE_INFINITY,
        null,
        Map.of(),
        stop.seconds(),
        settings,
        List.of(),
        Knowledge.NONE);
  }

  static double gap(double bound, double policyValue) {
    return Math.max(0, policyValue - bound) / Math.max(1, Math.abs(bound));
  }
}
