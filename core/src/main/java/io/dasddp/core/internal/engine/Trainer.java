package io.dasddp.core.internal.engine;

import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.run.Stop;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The paper's Algorithm 1, with trial states from an exact evaluation of the policy once sampling
 * stops finding errors.
 */
@Singleton
final class Trainer {
  private static final int PATHS = 4;
  private static final int PATIENCE = 3;
  private static final int STALL = 100;
  private static final double TRAINING_SHARE = 0.75;

  private final Problem problem;
  private final TrainingOptions options;
  private final Selection selection;
  private final Stop stop;
  private final Dispatcher dispatcher;
  private final Transitions transitions;
  private final Sampler sampler;
  private final Backward backward;
  private final Certifier certifier;
  private final Standing standing;
  private final Checkpoint checkpoint;
  private Optional<Estimate> estimate = Optional.empty();
  private boolean tooManyStates;
  private boolean unseparated;
  private boolean idle;
  private boolean evaluatedInTime;
  private int nextAudit;
  private int iterations;

  @Inject
  Trainer(
      Problem problem,
      TrainingOptions options,
      Selection selection,
      Stop stop,
      Dispatcher dispatcher,
      Transitions transitions,
      Sampler sampler,
      Backward backward,
      Certifier certifier,
      Standing standing,
      Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
    this.problem = problem;
    this.options = options;
    this.selection = selection;
    this.stop = stop;
    this.dispatcher = dispatcher;
    this.transitions = transitions;
    this.sampler = sampler;
    this.backward = backward;
    this.certifier = certifier;
    this.standing = standing;
  }

  Summary train(Map<String, String> settings) {
    standing.restore(checkpoint.open());
    sampler.skip(standing.history().size());
    options.listener().started(settings);
    Status status;
    try {
      status = loop();
    } catch (Stop.Stopped e) {
      status = stop.requested() ? Status.INTERRUPTED : Status.TIME_LIMIT;
    }
    checkpoint.save(standing.knowledge());
    return summary(standing.proven() ? Status.OPTIMAL : status, settings);
  }

  private Status loop() {
    updateBound();
    while (true) {
      stop.check();
      iterations++;
      boolean stuck = !standing.proven() && !refine();
      updateBound();
      Optional<Status> end = end(stuck);
      if (end.isPresent() && !standing.proven()) {
        evaluate();
      }
      Iteration iteration = standing.record();
      checkpoint.saveIfDue(standing::knowledge);
      options.listener().iterated(iteration);
      if (end.isPresent()) {
        return end.get();
      }
      if (selection.rules().stream()
          .anyMatch(rule -> rule.plugin().stops(standing.history(), rule.settings()))) {
        evaluate();
        return Status.STALLED;
      }
      if (!evaluatedInTime && stop.seconds() > TRAINING_SHARE * options.timeLimit()) {
        evaluatedInTime = true;
        evaluate();
      }
    }
  }

  /** Makes a forward and a backward pass, and returns whether anything may be left to learn. */
  private boolean refine() {
    int before = dispatcher.lessons().size();
    try {
      Optional<Certifier.Audit> audit = auditDue() ? audit() : Optional.empty();
      backward.refine(
          audit
              .map(Certifier.Audit::loose)
              .orElseGet(() -> sampler.trials(selection.textbook() ? 1 : PATHS)));
      idle = dispatcher.lessons().size() == before;
      return !(idle && audit.isPresent());
    } catch (Recourse.Blocked e) {
      idle = false;
      return true;
    }
  }

  private boolean auditDue() {
    return !selection.textbook()
        && standing.history().size() >= nextAudit
        && (idle || standing.flat() >= PATIENCE);
  }

  private Optional<Certifier.Audit> audit() {
    Optional<Certifier.Audit> audit = certifier.audit();
    audit.flatMap(Certifier.Audit::certificate).ifPresent(standing::offer);
    unseparated = audit.isPresent() && audit.get().certificate().isEmpty();
    tooManyStates = audit.isEmpty();
    if (tooManyStates) {
      nextAudit = 2 * standing.history().size() + 10;
    }
    return audit;
  }

  private void updateBound() {
    standing.raise(transitions.of(0).expand(List.of(problem.initial())).get(0));
  }

  private Optional<Status> end(boolean stuck) {
    if (standing.proven()) {
      return Optional.of(Status.OPTIMAL);
    }
    boolean flat =
        !selection.textbook()
            && tooManyStates
            && standing.flat() > 0
            && standing.flat() % STALL == 0;
    if ((stuck || flat) && !backward.strengthen()) {
      return Optional.of(Status.STALLED);
    }
    return iterations >= options.iterationLimit()
        ? Optional.of(Status.ITERATION_LIMIT)
        : Optional.empty();
  }

  /**
   * Finds out how good the policy is before training ends: exactly if possible, and else by
   * sampling.
   */
  private void evaluate() {
    try {
      if (audit().isEmpty() && standing.certificate().isEmpty()) {
        estimate = sampler.estimate();
      }
    } catch (Recourse.Blocked e) {
      // The policy can still run into an infeasible stage, so it has no value.
      estimate = Optional.empty();
    }
  }

  private Summary summary(Status status, Map<String, String> settings) {
    List<String> notes = new ArrayList<>(selection.notes());
    notes.addAll(problem.notes());
    notes.addAll(checkpoint.notes());
    boolean exact = standing.certificate().isPresent();
    if (tooManyStates && !exact) {
      notes.add(
          "The policy reaches more states than engine.max-states allows, so it was not evaluated exactly."
              + (estimate.isPresent()
                  ? " The estimate is a sampled mean under the reference distribution, not a bound."
                  : ""));
    }
    if (unseparated) {
      notes.add(
          "The bound is valid but cannot be proven optimal: the search for the worst point of a continuous support is exact only"
              + " in a last stage without integers, with the l1 or l-infinity norm and at most 7 random variables.");
    }
    if (status == Status.STALLED && exact) {
      notes.add(
          IntStream.range(1, problem.size()).allMatch(t -> problem.stage(t).hasBinaryStates())
              ? "The bound stopped short of the policy's value. A tight cut family closes such a gap."
              : "A gap is left because cuts in continuous states cannot follow the value of integer stages. Set engine.precision to solve the binarised model.");
    }
    return new Summary(
        status,
        standing.bound(),
        exact ? null : estimate.orElse(null),
        standing.firstState().map(problem.outgoing(0)::decode).orElse(Map.of()),
        stop.seconds(),
        settings,
        List.copyOf(notes),
        standing.knowledge());
  }
}
