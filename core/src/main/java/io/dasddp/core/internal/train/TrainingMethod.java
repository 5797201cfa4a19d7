package io.dasddp.core.internal.train;

import com.google.inject.Binder;
import com.google.inject.Module;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.internal.node.SubproblemMethod;
import java.util.Locale;

/** One module for each value of {@code engine.method}. It binds all that differs between them. */
enum TrainingMethod implements Module {
  /** Exact evaluations guide the trial states, and the cheapest cut that gains enough is taken. */
  GUIDED(GuidedForwardPass.class, CheapestCutFirst.class, SubproblemMethod.ON_DEMAND, 100),

  /**
   * The paper's recipe. It remembers no solve, so sampling would leave no time for an evaluation.
   */
  TEXTBOOK(SinglePath.class, FamiliesInTurn.class, SubproblemMethod.IN_FULL, 0),

  /** The guided passes, with each subproblem as one LP over its convex hull. */
  DISJUNCTIVE(GuidedForwardPass.class, CheapestCutFirst.class, SubproblemMethod.OVER_HULLS, 100);

  private final Class<? extends ForwardPass> forward;
  private final Class<? extends BackwardPass> backward;
  private final SubproblemMethod subproblems;
  private final int fallbackPaths;

  TrainingMethod(
      Class<? extends ForwardPass> forward,
      Class<? extends BackwardPass> backward,
      SubproblemMethod subproblems,
      int fallbackPaths) {
    this.forward = forward;
    this.backward = backward;
    this.subproblems = subproblems;
    this.fallbackPaths = fallbackPaths;
  }

  static TrainingMethod of(Settings engine) {
    return valueOf(engine.get(EngineSettings.METHOD).toUpperCase(Locale.ROOT));
  }

  SubproblemMethod subproblems() {
    return subproblems;
  }

  @Override
  public void configure(Binder binder) {
    binder.bind(ForwardPass.class).to(forward);
    binder.bind(BackwardPass.class).to(backward);
    binder.bind(SubproblemMethod.class).toInstance(subproblems);
    binder
        .bind(PolicyEvaluator.Fallback.class)
        .toInstance(new PolicyEvaluator.Fallback(fallbackPaths));
  }
}
