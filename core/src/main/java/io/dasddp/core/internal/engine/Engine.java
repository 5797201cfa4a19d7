package io.dasddp.core.internal.engine;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.TypeLiteral;
import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Compiler;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.internal.run.Workers;
import io.dasddp.core.internal.stage.Workspace;
import java.util.Map;

/** Wires the chosen plugins into the engine for one run, and owns what the run opens. */
public final class Engine {
  private Engine() {}

  public static Result train(Model model, TrainingOptions options) {
    try (Stop stop = new Stop(options.timeLimit(), options.stopRequest())) {
      Selection selection = Selection.of(options);
      Map<String, String> settings = selection.describe(options);
      Problem problem;
      try {
        problem = Compiler.compile(model, options, selection, stop);
      } catch (Stop.Stopped e) {
        return TrainingResult.unstarted(model, stop, settings);
      }
      options.listener().started(settings);
      try (Workspace workspace = new Workspace(problem, options, selection, stop);
          Workers<Workspace> workers =
              selection.start(workspace, Workspace.replica(problem, options), options, stop)) {
        return Guice.createInjector(new Wiring(options, selection, stop, workspace, workers))
            .getInstance(Trainer.class)
            .train(settings);
      }
    }
  }

  private static final class Wiring extends AbstractModule {
    private final TrainingOptions options;
    private final Selection selection;
    private final Stop stop;
    private final Workspace workspace;
    private final Workers<Workspace> workers;

    Wiring(
        TrainingOptions options,
        Selection selection,
        Stop stop,
        Workspace workspace,
        Workers<Workspace> workers) {
      this.options = options;
      this.selection = selection;
      this.stop = stop;
      this.workspace = workspace;
      this.workers = workers;
    }

    @Override
    protected void configure() {
      binder().disableCircularProxies();
      bind(TrainingOptions.class).toInstance(options);
      bind(Selection.class).toInstance(selection);
      bind(Stop.class).toInstance(stop);
      bind(Problem.class).toInstance(workspace.problem());
      bind(Workspace.class).toInstance(workspace);
      bind(new TypeLiteral<Workers<Workspace>>() {}).toInstance(workers);
    }
  }
}
