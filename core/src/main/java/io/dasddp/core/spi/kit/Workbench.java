package io.dasddp.core.spi.kit;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.model.Model;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.compile.Compiler;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.lp.Solvers;
import io.dasddp.core.internal.node.SubproblemMethod;
import io.dasddp.core.internal.node.Workspace;
import io.dasddp.core.internal.run.Stop;
import java.util.Optional;
import java.util.function.Function;

/**
 * The engine's real subproblems and outlooks for one model, so that the compatibility kit can try a
 * plugin on them.
 */
public final class Workbench implements AutoCloseable {
  private final Stop stop = Stop.never();
  private final Workspace workspace;

  /** Compiles a model with the plugins that the options choose. */
  public Workbench(Model model, TrainingOptions options) {
    workspace =
        Workspace.of(
            Compiler.inOwnMoney(model, options, stop), options, SubproblemMethod.ON_DEMAND, stop);
  }

  /**
   * Returns what loads a program into the engine's checked solver, over the backend that the
   * options choose.
   */
  public static Function<LinearProgram, MilpModel> backend(TrainingOptions options) {
    return Solvers.of(ChosenPlugins.of(options), Stop.never())::model;
  }

  /**
   * Returns a subproblem, minimised, with no cuts on its cost-to-go yet. Stages and outcomes count
   * from 0.
   */
  public Subproblem subproblem(int stage, int outcome) {
    return workspace.subproblem(stage, outcome);
  }

  /** Returns a generator's cut at a strength, as training would ask for it. */
  public Optional<Cut> cut(
      CutGenerator generator, int stage, int outcome, double[] state, int level) {
    return workspace.subproblem(stage, outcome).cut(generator, new Point(state.clone()), level);
  }

  /** Returns the outlook on a stage, counted from 0. */
  public Outlook outlook(int stage) {
    return workspace.outlook(workspace.problem().before(workspace.problem().node(stage)));
  }

  @Override
  public void close() {
    workspace.close();
    stop.close();
  }
}
