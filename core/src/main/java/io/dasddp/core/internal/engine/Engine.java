package io.dasddp.core.internal.engine;

import com.google.inject.Guice;
import com.google.inject.TypeLiteral;
import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.RunRecord;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.lp.Unsettled;
import io.dasddp.core.internal.problem.Compiler;
import io.dasddp.core.internal.problem.NumberRanges;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.internal.stage.Workspace;
import io.dasddp.core.spi.Workers;
import java.util.List;
import java.util.Map;

/** Wires the chosen plugins into the engine for one run, and owns what the run opens. */
public final class Engine {
  private Engine() {}

  public static Result train(Model model, TrainingOptions options) {
    return new TrainingResult(model, options, run(model, options));
  }

  static Summary run(Model model, TrainingOptions options) {
    try (Stop stop = new Stop(options.timeLimit(), options.stopRequest())) {
      Selection selection = Selection.of(options);
      Map<String, String> settings = RunRecord.of(selection, options);
      Problem problem;
      try {
        problem = Compiler.compile(model, options, selection, stop);
      } catch (Stop.Stopped e) {
        Status why = stop.requested() ? Status.INTERRUPTED : Status.TIME_LIMIT;
        return Summary.unstarted(model, why, stop, settings, List.of());
      } catch (Unsettled e) {
        return Summary.unstarted(
            model,
            Status.STALLED,
            stop,
            settings,
            List.of(NumberRanges.note(model, String.valueOf(e.getMessage()))));
      }

      try (Workspace workspace = new Workspace(problem, options, selection, stop);
          Workers<Workspace> workers =
              selection.start(workspace, Workspace.replica(problem, options), options, stop)) {
        return Guice.createInjector(
                binder -> {
                  binder.disableCircularProxies();
                  binder.bind(Model.class).toInstance(model);
                  binder.bind(TrainingOptions.class).toInstance(options);
                  binder.bind(Selection.class).toInstance(selection);
                  binder.bind(Stop.class).toInstance(stop);
                  binder.bind(Problem.class).toInstance(workspace.problem());
                  binder.bind(Workspace.class).toInstance(workspace);
                  binder.bind(new TypeLiteral<Workers<Workspace>>() {}).toInstance(workers);
                })
            .getInstance(Trainer.class)
            .train(settings);
      }
    }
  }
}
