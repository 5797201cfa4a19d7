package io.dasddp.core.internal.problem;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.core.internal.lp.LinearPrograms;
import java.io.Serializable;
import java.util.List;

/**
 * A model as the engine solves it. Stages count from 0 here and everywhere inside the engine.
 *
 * @param money how its costs relate to the model's objective
 * @param lastStates the encoding of the last stage's outgoing states
 * @param notes what the user should know about the rewriting
 */
public record Problem(
    Money money, List<Step> steps, Encoding lastStates, Point initial, List<String> notes)
    implements Serializable {
  /**
   * The floor of a cost that has none. Plugins are promised a finite one; solvers take this for
   * infinite.
   */
  public static final double NO_FLOOR = -1e30;

  /**
   * One stage with what was derived for it.
   *
   * @param encoding of the incoming states
   * @param radius of the stage's ambiguity set, as a function of the incoming state
   * @param floors for each outcome, a bound on the cost from this stage on at every incoming state
   * @param interior a point well inside the incoming states
   * @param promise the user's bound on the cost from this stage on, or negative infinity
   */
  public record Step(
      StageProgram program,
      Encoding encoding,
      Cut radius,
      List<Double> floors,
      Point interior,
      double promise)
      implements Serializable {
    /** Returns whether the cost from this stage on is bounded below over all incoming states. */
    public boolean hasFloor() {
      return !floors.contains(NO_FLOOR);
    }
  }

  public int size() {
    return steps.size();
  }

  public StageProgram stage(int stage) {
    return steps.get(stage).program;
  }

  /** Returns the encoding of a stage's outgoing states. */
  public Encoding outgoing(int stage) {
    return stage + 1 < size() ? steps.get(stage + 1).encoding : lastStates;
  }

  public int outcomes(int stage) {
    return stage(stage).distribution().size();
  }

  /** Returns whether no stage after the first decides on an integer. */
  public boolean isConvex() {
    return steps.stream().skip(1).allMatch(step -> step.program.integerColumns().isEmpty());
  }

  /** Returns whether all states between stages are binary. */
  public boolean hasBinaryStates() {
    return steps.stream().skip(1).allMatch(step -> step.program.hasBinaryStates());
  }

  /** Returns a stage's subproblem at an incoming state, for an error message. */
  public Failure failure(int stage, int outcome, Point state, LinearProgram program) {
    return new Failure(
        stage,
        outcome,
        steps.get(stage).encoding.decode(state),
        stage(stage),
        LinearPrograms.fixed(program, state.values()));
  }
}
