package io.dasddp.core.internal.policy;

import io.dasddp.api.training.Iteration;
import io.dasddp.core.internal.node.CutUpdate;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * All that training has learned: what a policy needs to decide, and a run to resume.
 *
 * @param certificate the best policy evaluated exactly, if any
 */
public record TrainingState(
    List<CutUpdate> updates, @Nullable Certificate certificate, List<IterationRecord> iterations)
    implements Serializable {
  public static final TrainingState NONE = new TrainingState(List.of(), null, List.of());

  /** An {@link Iteration} in a form that can be sent to another JVM. */
  public record IterationRecord(
      double bound,
      @Nullable Double policyValue,
      double seconds,
      long cuts,
      long lpSolves,
      long milpSolves)
      implements Serializable {
    public static IterationRecord of(Iteration iteration) {
      OptionalDouble value = iteration.policyValue();
      return new IterationRecord(
          iteration.bound(),
          value.isPresent() ? value.getAsDouble() : null,
          iteration.seconds(),
          iteration.cuts(),
          iteration.lpSolves(),
          iteration.milpSolves());
    }
  }

  public List<Iteration> history() {
    List<Iteration> history = new ArrayList<>();
    for (IterationRecord iteration : iterations) {
      history.add(
          new Iteration(
              history.size() + 1,
              iteration.bound,
              iteration.policyValue == null
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(iteration.policyValue),
              iteration.seconds,
              iteration.cuts,
              iteration.lpSolves,
              iteration.milpSolves));
    }
    return Collections.unmodifiableList(history);
  }
}
