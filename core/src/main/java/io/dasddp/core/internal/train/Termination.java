package io.dasddp.core.internal.train;

import io.dasddp.api.model.Model;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.StoppingRule;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.graph.NumberRanges;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.lp.Tolerances;
import io.dasddp.core.internal.run.Stop;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Decides when training ends, and says why a gap is left. */
@Singleton
final class Termination {
  /** Iterations with a flat bound before giving up on a policy that is too large to audit. */
  private static final int STALL = 100;

  /** Iterations that may go to closing a tiny gap after the proof. */
  private static final int POLISH = 10;

  /** A run that asks for no more than this gap asks for the optimum. */
  static final double TINY_GAP = 1e-6;

  private static final String GAP = "gap";
  private static final String PROGRESS = "progress";

  private final Model model;
  private final Problem problem;
  private final TrainingOptions options;
  private final List<Configured<StoppingRule>> rules;
  private final CutFamilies families;
  private final PolicyEvaluator evaluator;
  private final UpperBounds upperBounds;
  private final Finisher finisher;
  private final Bounds bounds;
  private final Stop stop;
  private int iterations;
  private int polished;
  private Optional<String> stoppedBy = Optional.empty();

  @Inject
  Termination(
      Model model,
      Problem problem,
      TrainingOptions options,
      List<Configured<StoppingRule>> rules,
      CutFamilies families,
      PolicyEvaluator evaluator,
      UpperBounds upperBounds,
      Finisher finisher,
      Bounds bounds,
      Stop stop) {
    this.model = model;
    this.problem = problem;
    this.options = options;
    this.rules = rules;
    this.families = families;
    this.evaluator = evaluator;
    this.upperBounds = upperBounds;
    this.finisher = finisher;
    this.bounds = bounds;
    this.stop = stop;
  }

  /**
   * A tiny gap is usually one near tie, so a few more iterations make the bound the optimum itself.
   * A run that asks for the optimum also closes a gap that only looks small beside a constant.
   */
  boolean isSolved() {
    double gap = bounds.ownGap();
    boolean open =
        gap > TINY_GAP ? options.gap() <= TINY_GAP : gap > Tolerances.GAP && polished < POLISH;
    return bounds.proven() && !open;
  }

  /**
   * Returns why the iteration in hand is the last, if it is.
   *
   * @param stuck whether its passes found nothing left to learn
   */
  Optional<Status> afterIteration(boolean stuck) {
    if (isSolved() || (stuck && bounds.proven())) {
      return Optional.of(Status.OPTIMAL);
    }
    iterations++;
    polished += bounds.ownGap() <= TINY_GAP ? 1 : 0;
    boolean flat = evaluator.hasTooManyStates() && bounds.flat() > 0 && bounds.flat() % STALL == 0;
    if ((stuck || flat) && !families.strengthen()) {
      if (!problem.isConvex()) {
        finisher.run("its cuts have stopped short");
      }
      return Optional.of(bounds.proven() ? Status.OPTIMAL : Status.STALLED);
    }
    return iterations >= options.iterationLimit()
        ? Optional.of(Status.ITERATION_LIMIT)
        : Optional.empty();
  }

  /** Asks the stopping rules, and throws {@link Stop.Stopped} if the time is up. */
  boolean isStoppedByRule() {
    stoppedBy =
        rules.stream()
            .filter(rule -> rule.plugin().stops(bounds.history(), rule.settings()))
            .map(Configured::id)
            .findFirst()
            .or(this::ownRule);
    if (stoppedBy.isEmpty()) {
      stop.check();
    }
    return stoppedBy.isPresent();
  }

  Optional<String> stoppedBy() {
    return stoppedBy;
  }

  /**
   * Where no exact evaluation can end a run, the proven gap does, or else a bound that has settled.
   */
  private Optional<String> ownRule() {
    boolean unlimited =
        Double.isInfinite(options.timeLimit()) && options.iterationLimit() == Integer.MAX_VALUE;
    if (bounds.met() && !bounds.proven() && evaluator.isOutOfReach()) {
      return Optional.of(GAP);
    }
    return unlimited && upperBounds.isSettled() && evaluator.hasTooManyStates()
        ? Optional.of(PROGRESS)
        : Optional.empty();
  }

  /** Returns the note for a run that stalled, if there is something to say. */
  Optional<String> whyStalled() {
    if (stoppedBy.isPresent()) {
      return Optional.of(
          switch (stoppedBy.get()) {
            case GAP ->
                "The two bounds met within the gap. The status is not optimal because the policy's own value was not computed.";
            case PROGRESS ->
                "Training ended because doubling its work moved the bound by less than 0.1%. Only the bounds shown are proven. Give a time limit to train on.";
            default -> "The stopping rule " + stoppedBy.get() + " ended training.";
          });
    }
    if (evaluator.hasTooManyStates()) {
      return Optional.of(
          "Training ended because the bound had not moved for "
              + STALL
              + " iterations. Only the bounds shown are proven.");
    }
    if (bounds.certificate().isEmpty()) {
      return Optional.empty();
    }
    if (problem.isConvex() || (problem.hasBinaryStates() && families.anyIsTight())) {
      return Optional.of(
          NumberRanges.note(model, "the gap that is left is within the rounding of its cuts"));
    }
    return Optional.of(
        problem.hasBinaryStates()
            ? "The bound stopped short of the policy's value. A tight cut family and more iterations close such a gap."
            : "A gap is left because cuts in continuous states cannot follow the value of integer stages. Set engine.precision to solve the binarised model.");
  }
}
