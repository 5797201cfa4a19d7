package io.dasddp.core.internal.engine;

import io.dasddp.api.policy.Simulation;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.policy.Tally;
import io.dasddp.core.internal.problem.Point;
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
final class Evaluator {
  private static final int FIRST_PATHS = 100;
  private static final int MOST_PATHS = 1000;

  private final Certifier certifier;
  private final Sampler sampler;
  private final Standing standing;
  private final boolean samplesFirst;
  private Tally sampled = new Tally();
  private boolean tooManyStates;
  private boolean unseparated;
  private int nextAudit;

  @Inject
  Evaluator(
      Certifier certifier,
      Sampler sampler,
      Standing standing,
      TrainingOptions options,
      Selection selection) {
    this.certifier = certifier;
    this.sampler = sampler;
    this.standing = standing;
    // The textbook method remembers no solve, so sampling first would leave no time for the audit.
    this.samplesFirst = Double.isFinite(options.timeLimit()) && !selection.textbook();
  }

  boolean tooManyStates() {
    return tooManyStates;
  }

  /**
   * Returns whether an audit is worth trying. After one that met too many states, the next waits
   * ever longer.
   */
  boolean mayAudit() {
    return standing.history().size() >= nextAudit;
  }

  /**
   * Evaluates the policy exactly, and returns the states where the approximation is loose; nothing
   * if there are too many.
   */
  Optional<List<List<Point>>> audit() {
    Optional<Certifier.Audit> audit = certifier.audit();
    audit.flatMap(Certifier.Audit::certificate).ifPresent(standing::offer);
    unseparated = audit.isPresent() && audit.get().certificate().isEmpty();
    tooManyStates = audit.isEmpty();
    if (tooManyStates) {
      nextAudit = 2 * standing.history().size() + 10;
    }
    return audit.map(Certifier.Audit::loose);
  }

  /** Evaluates the policy because training is about to end. */
  void conclude() {
    sampled = new Tally();
    try {
      // An audit may use up the time before it finds that there are too many states.
      sample(samplesFirst ? FIRST_PATHS : 0);
      if (audit().isEmpty()) {
        sample(MOST_PATHS);
      }
    } catch (Recourse.Blocked e) {
      // The policy can still run into an infeasible stage, so it has no value.
      sampled = new Tally();
    }
  }

  /** Returns the sampled mean, unless there is an exact value. */
  Optional<Estimate> estimate() {
    if (sampled.paths() == 0 || standing.certificate().isPresent()) {
      return Optional.empty();
    }
    Simulation figures = sampled.finish(false);
    return Optional.of(new Estimate(figures.mean(), figures.halfWidth(), figures.paths()));
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (tooManyStates && standing.certificate().isEmpty()) {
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
    while (sampled.paths() < paths && standing.certificate().isEmpty()) {
      Arrays.stream(sampler.totals()).forEach(total -> sampled.add(total, 1));
    }
  }
}
