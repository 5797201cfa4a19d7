package io.dasddp.core.internal.train;

import io.dasddp.api.policy.Simulation;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.policy.RunningStatistics;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds out how good the policy is, exactly if it can and else by sampling, and remembers why it
 * could not.
 */
@Singleton
final class PolicyEvaluator {
  /** How many paths are sampled before an audit that may use up the rest of a time limit. */
  record Fallback(int paths) {}

  private static final int BATCH = 20;
  private static final int MOST_PATHS = 1000;

  private final ExactEvaluation evaluation;
  private final PathSampler sampler;
  private final Bounds bounds;
  private final int firstPaths;
  private RunningStatistics sampled = new RunningStatistics();
  private boolean tooManyStates;
  private boolean unseparated;
  private int nextAudit;

  @Inject
  PolicyEvaluator(
      ExactEvaluation evaluation,
      PathSampler sampler,
      Bounds bounds,
      TrainingOptions options,
      Fallback fallback) {
    this.evaluation = evaluation;
    this.sampler = sampler;
    this.bounds = bounds;
    this.firstPaths = Double.isFinite(options.timeLimit()) ? fallback.paths() : 0;
  }

  boolean tooManyStates() {
    return tooManyStates;
  }

  /**
   * Returns whether an audit is worth trying. After one that met too many states, the next waits
   * ever longer.
   */
  boolean mayAudit() {
    return bounds.history().size() >= nextAudit;
  }

  /**
   * Evaluates the policy exactly, and returns the states where the approximation is loose; nothing
   * if there are too many.
   */
  Optional<List<List<Point>>> audit() {
    Optional<ExactEvaluation.Audit> audit = evaluation.audit();
    audit.flatMap(ExactEvaluation.Audit::certificate).ifPresent(bounds::offer);
    unseparated = audit.isPresent() && audit.get().certificate().isEmpty();
    tooManyStates = audit.isEmpty();
    if (tooManyStates) {
      nextAudit = 2 * bounds.history().size() + 10;
    }
    return audit.map(ExactEvaluation.Audit::loose);
  }

  /** Evaluates the policy because training is about to end. */
  void conclude() {
    sampled = new RunningStatistics();
    try {
      sample(firstPaths);
      if (audit().isEmpty()) {
        sample(MOST_PATHS);
      }
    } catch (FeasibilityCuts.Blocked e) {
      // The policy can still run into an infeasible stage, so it has no value.
      sampled = new RunningStatistics();
    }
  }

  /** Returns the sampled mean, unless there is an exact value. */
  Optional<Estimate> estimate() {
    if (sampled.paths() == 0 || bounds.certificate().isPresent()) {
      return Optional.empty();
    }
    Simulation figures = sampled.finish(false);
    return Optional.of(new Estimate(figures.mean(), figures.halfWidth(), figures.paths()));
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (tooManyStates && bounds.certificate().isEmpty()) {
      notes.add(
          "The policy reaches more states than engine.max-states allows, so it was not evaluated exactly.");
    }
    if (estimate().isPresent()) {
      notes.add("The estimate is a sampled mean under the reference distribution, not a bound.");
    }
    if (unseparated) {
      notes.add(
          "The bound is valid but cannot be proven optimal: the search for the worst point of a"
              + " continuous support is exact only in a last stage without integers, with the l1"
              + " or l-infinity norm and at most 7 random variables.");
    }
    return notes;
  }

  private void sample(int paths) {
    while (sampled.paths() < paths && bounds.certificate().isEmpty()) {
      Arrays.stream(sampler.totals(BATCH)).forEach(total -> sampled.add(total, 1));
    }
  }
}
