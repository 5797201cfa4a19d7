package io.dasddp.core.internal.engine;

import io.dasddp.api.SolverException;
import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.lp.Unsettled;
import io.dasddp.core.internal.problem.NumberRanges;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.run.Stop;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The paper's Algorithm 1, with trial states from an exact evaluation of the policy once sampling
 * stops finding errors.
 */
@Singleton
final class Trainer {
  private static final int PATHS = 4;

  /** Iterations with a flat bound before the policy is audited. */
  private static final int PATIENCE = 3;

  /** Iterations with a flat bound before giving up on a policy that is too large to audit. */
  private static final int STALL = 100;

  /** Iterations that may go to closing a tiny gap after the proof. */
  private static final int POLISH = 10;

  /** Below this relative gain in the bound, cheap cuts count as spent. */
  private static final double SLOW = 1e-4;

  /** The share of a time limit that is kept for evaluating the policy. */
  private static final double RESERVE = 0.25;

  private final Model model;
  private final Dispatcher dispatcher;
  private final Problem problem;
  private final TrainingOptions options;
  private final Selection selection;
  private final Stop stop;
  private final Transitions transitions;
  private final Sampler sampler;
  private final Backward backward;
  private final Evaluator evaluator;
  private final Standing standing;
  private final Checkpoint checkpoint;
  private Optional<String> unsettled = Optional.empty();
  private boolean idle;
  private int iterations;
  private int polished;
  private Optional<String> stoppedBy = Optional.empty();

  @Inject
  Trainer(
      Model model,
      Dispatcher dispatcher,
      Problem problem,
      TrainingOptions options,
      Selection selection,
      Stop stop,
      Transitions transitions,
      Sampler sampler,
      Backward backward,
      Evaluator evaluator,
      Standing standing,
      Checkpoint checkpoint) {
    this.model = model;
    this.dispatcher = dispatcher;
    this.problem = problem;
    this.options = options;
    this.selection = selection;
    this.stop = stop;
    this.transitions = transitions;
    this.sampler = sampler;
    this.backward = backward;
    this.evaluator = evaluator;
    this.standing = standing;
    this.checkpoint = checkpoint;
  }

  Summary train(Map<String, String> settings) {
    standing.restore(checkpoint.open());
    sampler.skip(standing.history().size());
    options.listener().started(settings);
    Status status = within(1 - RESERVE, this::loop);
    if (status == Status.TIME_LIMIT) {
      status =
          within(
              1,
              () -> {
                dispatcher.addRayCuts();
                updateBound();
                evaluator.conclude();
                return loop();
              });
    }
    checkpoint.save(standing.knowledge());
    return summary(standing.proven() ? Status.OPTIMAL : status, settings);
  }

  /** Runs some work until a share of the time limit is gone, or a stop is requested. */
  private Status within(double share, Supplier<Status> work) {
    stop.allow(share);
    try {
      return work.get();
    } catch (Stop.Stopped e) {
      return stop.requested() ? Status.INTERRUPTED : Status.TIME_LIMIT;
    } catch (Unsettled e) {
      unsettled = Optional.of(String.valueOf(e.getMessage()));
      return Status.STALLED;
    } catch (SolverException e) {
      throw new SolverException(e.getMessage() + ". " + checkpoint.rescue(standing.knowledge()), e);
    }
  }

  private Status loop() {
    dispatcher.addRayCuts();
    updateBound();
    while (true) {
      stop.check();
      boolean stuck = !finished() && !refine();
      updateBound();
      Optional<Status> end = end(stuck);
      if (end.isPresent() && !standing.proven()) {
        evaluator.conclude();
      }
      record();
      if (end.isPresent()) {
        return end.get();
      }
      stoppedBy =
          selection.rules().stream()
              .filter(rule -> rule.plugin().stops(standing.history(), rule.settings()))
              .map(Configured::id)
              .findFirst();
      if (stoppedBy.isPresent()) {
        evaluator.conclude();
        return Status.STALLED;
      }
    }
  }

  /** Makes a forward and a backward pass, and returns whether anything may be left to learn. */
  private boolean refine() {
    boolean due =
        !selection.textbook()
            && evaluator.mayAudit()
            && (idle || standing.flat() >= PATIENCE || standing.proven());
    idle = false;
    try {
      Optional<List<List<Point>>> loose = due ? evaluator.audit() : Optional.empty();
      idle =
          !backward.refine(
              loose.orElseGet(() -> sampler.trials(selection.textbook() ? 1 : PATHS)),
              due || standing.gain() < SLOW);
      return !(idle && loose.isPresent());
    } catch (Recourse.Blocked e) {
      return true;
    }
  }

  private void updateBound() {
    standing.raise(transitions.of(0).expand(List.of(problem.initial())).get(0));
  }

  /**
   * A tiny gap is usually one near tie, so a few more iterations make the bound the optimum itself.
   * A run that asks for the optimum also closes a gap that only looks small beside a constant.
   */
  private boolean finished() {
    double gap = standing.ownGap();
    boolean open = gap > 1e-6 ? options.gap() <= 1e-6 : gap > 1e-9 && polished < POLISH;
    return standing.proven() && !open;
  }

  private Optional<Status> end(boolean stuck) {
    if (finished() || (stuck && standing.proven())) {
      return Optional.of(Status.OPTIMAL);
    }
    boolean flat =
        !selection.textbook()
            && evaluator.tooManyStates()
            && standing.flat() > 0
            && standing.flat() % STALL == 0;
    if ((stuck || flat) && !backward.strengthen()) {
      return Optional.of(Status.STALLED);
    }
    return iterations + 1 >= options.iterationLimit()
        ? Optional.of(Status.ITERATION_LIMIT)
        : Optional.empty();
  }

  private void record() {
    iterations++;
    polished += standing.ownGap() <= 1e-6 ? 1 : 0;
    Iteration iteration = standing.record();
    checkpoint.saveIfDue(standing::knowledge);
    options.listener().iterated(iteration);
  }

  private Summary summary(Status status, Map<String, String> settings) {
    List<String> notes = new ArrayList<>();
    Stream.of(selection.notes(), problem.notes(), checkpoint.notes(), evaluator.notes())
        .forEach(notes::addAll);
    if (status == Status.STALLED && unsettled.isPresent()) {
      notes.add(NumberRanges.note(model, unsettled.get()));
    } else if (status == Status.STALLED && stoppedBy.isPresent()) {
      notes.add("The stopping rule " + stoppedBy.get() + " ended training.");
    } else if (status == Status.STALLED && standing.certificate().isPresent()) {
      notes.add(whyGapIsLeft());
    }
    return new Summary(
        status,
        standing.bound(),
        standing.policyValue().stream().boxed().findFirst().orElse(null),
        evaluator.estimate().orElse(null),
        standing.firstState().map(problem.outgoing(0)::decode).orElse(Map.of()),
        stop.seconds(),
        settings,
        List.copyOf(notes),
        standing.knowledge());
  }

  private String whyGapIsLeft() {
    boolean tight = selection.cuts().stream().anyMatch(family -> family.has(Capability.TIGHT));
    if (problem.isConvex() || (problem.hasBinaryStates() && tight)) {
      return NumberRanges.note(model, "the gap that is left is within the rounding of its cuts");
    }
    return problem.hasBinaryStates()
        ? "The bound stopped short of the policy's value. A tight cut family and more iterations close such a gap."
        : "A gap is left because cuts in continuous states cannot follow the value of integer stages. Set engine.precision to solve the binarised model.";
  }
}
