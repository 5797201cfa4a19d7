package io.dasddp.core.internal.lp;

import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.internal.run.Stop;
import java.util.function.Function;

/**
 * Makes checked programs on one backend. It is thread-safe.
 *
 * @param backend loads a program into the chosen backend
 * @param resolver whether the in-process simplex method may go before it
 * @param nodeLimit the nodes of branch and bound before a MILP goes to the backend
 */
public record Solvers(
    Function<LinearProgram, MilpModel> backend, boolean resolver, int nodeLimit, Stop stop) {
  public static Solvers of(ChosenPlugins plugins, Stop stop) {
    return new Solvers(
        plugins::load,
        plugins.engine().get(EngineSettings.RESOLVER).equals("auto"),
        plugins.engine().get(EngineSettings.NODE_LIMIT),
        stop);
  }

  /** Returns the same solvers under another stop. */
  public Solvers until(Stop other) {
    return new Solvers(backend, resolver, nodeLimit, other);
  }

  /** Loads a program, which the caller closes. */
  public CheckedLp load(LinearProgram program) {
    return load(program, Scaling.of(program));
  }

  /** Loads a program whose scaling is known, which the caller closes. */
  public CheckedLp load(LinearProgram program, Scaling scaling) {
    return new CheckedLp(new LpData(program, scaling), this);
  }

  /** Solves the LP relaxation of a program once. */
  public Answer relax(LinearProgram program) {
    try (CheckedLp lp = load(program)) {
      return lp.relax();
    }
  }

  /** Solves a program once, with its integers. */
  public Answer solve(LinearProgram program) {
    try (CheckedLp lp = load(program)) {
      return BranchAndBound.over(lp, nodeLimit).solve();
    }
  }

  /** Loads a program behind the interface that plugins know. The caller closes it. */
  public MilpModel model(LinearProgram program) {
    return new CheckedModel(program, this);
  }
}
