package io.dasddp.core.internal.policy;

import io.dasddp.api.training.Iteration;
import io.dasddp.core.internal.stage.Lesson;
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
public record Knowledge(List<Lesson> lessons, @Nullable Certificate certificate, List<Mark> marks)
    implements Serializable {
  public static final Knowledge NONE = new Knowledge(List.of(), null, List.of());

  /** An {@link Iteration} in a form that can be sent to another JVM. */
  public record Mark(
      double bound,
      @Nullable Double policyValue,
      double seconds,
      long cuts,
      long lpSolves,
      long milpSolves)
      implements Serializable {
    public static Mark of(Iteration iteration) {
      OptionalDouble value = iteration.policyValue();
      return new Mark(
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
    for (Mark mark : marks) {
      history.add(
          new Iteration(
              history.size() + 1,
              mark.bound,
              mark.policyValue == null
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(mark.policyValue),
              mark.seconds,
              mark.cuts,
              mark.lpSolves,
              mark.milpSolves));
    }
    return Collections.unmodifiableList(history);
  }
}
