package io.dasddp.core.internal.engine;

import io.dasddp.api.SolverException;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.policy.Certificate;
import io.dasddp.core.internal.policy.Knowledge;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.run.Stop;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The best bound and the best certified policy so far, and the history of both. */
@Singleton
final class Standing {
  /** Solver tolerances cannot explain a bound that is this far past a policy's value. */
  private static final double CROSSING = 1e-6;

  private final double sign;
  private final double gap;
  private final Dispatcher dispatcher;
  private final Stop stop;
  private final List<Iteration> history = new ArrayList<>();
  private double bound;
  private @Nullable Certificate certificate;
  private @Nullable Point firstState;
  private int flat;
  private double gain;
  private double earlierSeconds;

  @Inject
  Standing(Problem problem, TrainingOptions options, Dispatcher dispatcher, Stop stop) {
    this.sign = problem.sign();
    this.gap = options.gap();
    this.dispatcher = dispatcher;
    this.stop = stop;
    this.bound = Collections.min(problem.steps().get(0).floors());
  }

  /** Takes up an earlier run. */
  void restore(Knowledge knowledge) {
    dispatcher.restore(knowledge);
    certificate = knowledge.certificate();
    for (Iteration iteration : knowledge.history()) {
      history.add(iteration);
      bound = Math.max(bound, sign * iteration.bound());
      earlierSeconds = iteration.seconds();
    }
  }

  Knowledge knowledge() {
    return new Knowledge(
        List.copyOf(dispatcher.lessons()),
        certificate,
        history.stream().map(Knowledge.Mark::of).toList());
  }

  double bound() {
    return bound;
  }

  Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  /**
   * Returns the first stage's outgoing state under the certified policy, or else the current one.
   */
  Optional<Point> firstState() {
    return certificate()
        .map(best -> best.plan().get(0).values().iterator().next().get(0).next())
        .or(() -> Optional.ofNullable(firstState));
  }

  List<Iteration> history() {
    return Collections.unmodifiableList(history);
  }

  /** Returns for how many iterations the bound has not moved. */
  int flat() {
    return flat;
  }

  /** Returns the relative step that the bound last made. */
  double gain() {
    return gain;
  }

  /** Takes the bound from the first stage's moves. */
  void raise(Fan first) {
    double found = first.bound();
    gain = (found - bound) / Math.max(1, Math.abs(found));
    flat = gain > 1e-9 ? 0 : flat + 1;
    bound = Math.max(bound, found);
    firstState = first.moves().get(0).next();
    checkOrder();
  }

  void offer(Certificate candidate) {
    if (certificate == null || candidate.value() < certificate.value()) {
      certificate = candidate;
    }
    checkOrder();
  }

  /** Returns whether the two bounds have met. */
  boolean proven() {
    return gap() <= gap;
  }

  /**
   * Returns the relative distance between the two bounds, which is infinite without a certificate.
   */
  double gap() {
    return certificate == null ? Double.POSITIVE_INFINITY : Summary.gap(bound, certificate.value());
  }

  private OptionalDouble policyValue() {
    return certificate == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(sign * certificate.value() + 0.0);
  }

  /** Closes an iteration. */
  Iteration record() {
    Iteration iteration =
        new Iteration(
            history.size() + 1,
            sign * bound + 0.0,
            policyValue(),
            earlierSeconds + stop.seconds(),
            dispatcher.lessons().size(),
            dispatcher.lpSolves(),
            dispatcher.milpSolves());
    history.add(iteration);
    return iteration;
  }

  private void checkOrder() {
    if (certificate != null
        && bound - certificate.value() > CROSSING * Math.max(1, Math.abs(bound))) {
      throw new SolverException(
          "the bound "
              + sign * bound
              + " has passed the value "
              + sign * certificate.value()
              + " of a feasible policy, so a cut is invalid; run the compatibility kit on any third-party plugin, or rescale the model");
    }
  }
}
