package io.dasddp.core.internal.engine;

import io.dasddp.api.model.Model;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Status;
import io.dasddp.core.internal.policy.Knowledge;
import io.dasddp.core.internal.problem.Money;
import io.dasddp.core.internal.run.Stop;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, in a form that can be sent to another JVM. Values are in the model's own sense.
 */
record Summary(
    Status status,
    double bound,
    @Nullable Double policyValue,
    @Nullable Estimate estimate,
    Map<String, Double> firstStage,
    double seconds,
    Map<String, String> settings,
    List<String> notes,
    Knowledge knowledge)
    implements Serializable {
  /** Returns the summary of a run that ended while its model was being prepared. */
  static Summary unstarted(
      Model model, Status status, Stop stop, Map<String, String> settings, List<String> notes) {
    return new Summary(
        status,
        Money.plain(model).from(0, Double.NEGATIVE_INFINITY),
        null,
        null,
        Map.of(),
        stop.seconds(),
        settings,
        notes,
        Knowledge.NONE);
  }
}
