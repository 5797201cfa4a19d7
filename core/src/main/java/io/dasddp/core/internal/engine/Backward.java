package io.dasddp.core.internal.engine;

import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.stage.Lesson;
import io.dasddp.core.internal.stage.StageTask;
import io.dasddp.core.internal.stage.Workspace;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Refines the approximations at trial states, from the last stage to the second. */
@Singleton
final class Backward {
  /** The relative gain with which a cheap cut spares a state the dearer families for now. */
  private static final double ENOUGH = 0.01;

  private static final int MOST_REMEMBERED = 200_000;

  private record Attempt(int stage, int family, Point state) {}

  private final Workspace workspace;
  private final Dispatcher dispatcher;
  private final Transitions transitions;
  private final Selection selection;
  private final double tolerance;
  private final Map<Attempt, Integer> attempts = new HashMap<>();
  private int level;
  private int passes;

  @Inject
  Backward(
      Workspace workspace,
      Dispatcher dispatcher,
      Transitions transitions,
      Selection selection,
      TrainingOptions options) {
    this.workspace = workspace;
    this.dispatcher = dispatcher;
    this.transitions = transitions;
    this.selection = selection;
    this.tolerance = Math.max(1e-11, Math.min(1e-8, options.gap() / 100));
  }

  /**
   * Makes one pass, and returns whether it added a cut.
   *
   * @param trials for each stage, states that enter it
   * @param thorough whether to go past the cheapest family at states that are not binary, where the
   *     others are far dearer
   */
  boolean refine(List<List<Point>> trials, boolean thorough) {
    int before = dispatcher.lessons().size();
    for (int stage = trials.size() - 1; stage >= 1; stage--) {
      int[] families = families(stage);
      if (selection.textbook()) {
        refineAlways(stage, families[passes % families.length], trials.get(stage));
        continue;
      }
      List<Point> pending = trials.get(stage);
      for (int family : families) {
        pending = refineWhereViolated(stage, family, pending);
        if (!thorough && !workspace.problem().stage(stage).hasBinaryStates()) {
          break;
        }
      }
    }
    passes++;
    return dispatcher.lessons().size() > before;
  }

  /** Asks the families for stronger cuts from now on, and returns whether any has them. */
  boolean strengthen() {
    if (IntStream.range(0, selection.cuts().size())
        .noneMatch(family -> workspace.generator(family).levels() > level + 1)) {
      return false;
    }
    level++;
    attempts.clear();
    return true;
  }

  /**
   * Returns the families that fit a stage, cheapest first. After a tight one, no other has anything
   * to add.
   */
  private int[] families(int stage) {
    boolean binary = workspace.problem().stage(stage).hasBinaryStates();
    IntStream.Builder families = IntStream.builder();
    for (int family = 0; family < selection.cuts().size(); family++) {
      Configured<CutFamily> candidate = selection.cuts().get(family);
      if (binary || !candidate.has(Capability.NEEDS_BINARY_STATES)) {
        families.add(family);
        if (binary && candidate.has(Capability.TIGHT) && !selection.textbook()) {
          break;
        }
      }
    }
    return families.build().toArray();
  }

  private void refineAlways(int stage, int family, List<Point> states) {
    cuts(stage, family, states).forEach(dispatcher::teach);
  }

  /** Returns the states at which the family gained too little. */
  private List<Point> refineWhereViolated(int stage, int family, List<Point> states) {
    // Until the next stage's approximation changes, a family would only make the same cuts again.
    Integer version = workspace.costToGo(stage + 1).version();
    List<Point> fresh =
        states.stream()
            .filter(state -> !version.equals(attempts.get(new Attempt(stage, family, state))))
            .toList();
    Set<Point> pending = new LinkedHashSet<>(states);
    List<Lesson.Refinement> refinements = cuts(stage, family, fresh);
    if (attempts.size() > MOST_REMEMBERED) {
      attempts.clear();
    }
    for (Lesson.Refinement refinement : refinements) {
      Point state = refinement.state();
      attempts.put(new Attempt(stage, family, state), version);
      double[] heights =
          refinement.cuts().stream().mapToDouble(cut -> cut.at(state.values())).toArray();
      double before = workspace.costToGo(stage).value(state);
      double gain =
          (workspace.outlook(stage).forApproximation().expectation(heights, state.values())
                  - before)
              / Math.max(1, Math.abs(before));
      if (gain > tolerance) {
        dispatcher.teach(refinement);
        if (gain > enough(stage)) {
          pending.remove(state);
        }
      }
    }
    return List.copyOf(pending);
  }

  /**
   * Exact solves wait until cheap cuts are spent in the last stage, whose values never change, and
   * at states that are not binary, where they are far dearer.
   */
  private double enough(int stage) {
    return stage + 1 < workspace.problem().size()
            && workspace.problem().stage(stage).hasBinaryStates()
        ? ENOUGH
        : 0;
  }

  private List<Lesson.Refinement> cuts(int stage, int family, List<Point> states) {
    return transitions.of(stage).cuts(new StageTask.CutOf(family, level), states);
  }
}
