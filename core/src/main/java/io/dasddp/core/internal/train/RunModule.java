package io.dasddp.core.internal.train;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import io.dasddp.api.Attitude;
import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.api.training.StoppingRule;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.lp.Solvers;
import io.dasddp.core.internal.run.Stop;
import java.util.List;

/**
 * Binds what one run is given: the problem, the options and each chosen plugin by its interface.
 */
record RunModule(
    Model model, Problem problem, TrainingOptions options, ChosenPlugins plugins, Stop stop)
    implements Module {
  @Override
  public void configure(Binder binder) {
    binder.disableCircularProxies();
    binder.bind(Model.class).toInstance(model);
    binder.bind(Problem.class).toInstance(problem);
    binder.bind(TrainingOptions.class).toInstance(options);
    binder.bind(Attitude.class).toInstance(options.attitude());
    binder.bind(Stop.class).toInstance(stop);
    binder.bind(Settings.class).toInstance(plugins.engine());
    binder.bind(ChosenPlugins.class).toInstance(plugins);
    binder.bind(Solvers.class).toInstance(Solvers.of(plugins, stop));
    binder.bind(new Key<Configured<AmbiguitySet>>() {}).toInstance(plugins.ambiguity());
    binder.bind(new Key<Configured<Scheme>>() {}).toInstance(plugins.scheme());
    binder.bind(new Key<List<Configured<CutFamily>>>() {}).toInstance(plugins.cuts());
    binder.bind(new Key<List<Configured<StoppingRule>>>() {}).toInstance(plugins.rules());
  }
}
