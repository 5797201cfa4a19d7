package io.dasddp.core.internal.discovery;

import io.dasddp.api.Attitude;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.sampling.Sampler;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.api.training.StoppingRule;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.run.LocalRunner;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.spi.Catalog;
import io.dasddp.core.spi.Kind;
import io.dasddp.core.spi.Runner;
import io.dasddp.core.spi.Site;
import io.dasddp.core.spi.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The plugins of one run, checked against each other and against the attitude.
 *
 * @param cuts by falling priority
 * @param notes what the user should know about the choice
 */
public record ChosenPlugins(
    ClassLoader loader,
    Configured<MilpBackend> solver,
    Configured<AmbiguitySet> ambiguity,
    Configured<Scheme> scheme,
    List<Configured<CutFamily>> cuts,
    Configured<Sampler> sampler,
    List<Configured<StoppingRule>> rules,
    Configured<Runner> runner,
    Settings engine,
    List<String> notes) {

  /** Makes the choice, or throws an error that lists the candidates. */
  public static ChosenPlugins of(TrainingOptions options) {
    Chooser chooser = new Chooser(options);
    Configured<AmbiguitySet> ambiguity =
        chooser.choose(Kind.AMBIGUITY, options.ambiguity(), any -> true);
    checkRadius(options, ambiguity);
    Predicate<Scheme> fits = scheme -> misfit(scheme, options, ambiguity).isEmpty();
    Configured<Scheme> scheme = chooser.choose(Kind.SCHEME, options.scheme(), fits);
    misfit(scheme.plugin(), options, ambiguity)
        .ifPresent(
            reason -> {
              throw new InvalidInputException(
                  "scheme "
                      + scheme.id()
                      + " "
                      + reason
                      + "; "
                      + chooser.catalog().candidates(Kind.SCHEME, fits));
            });
    List<Configured<CutFamily>> cuts = cuts(chooser, options);
    Configured<Runner> runner = chooser.choose(Kind.RUNNER, options.runner(), any -> true);
    Configured<MilpBackend> solver = chooser.choose(Kind.SOLVER, options.solver(), any -> true);
    Settings engine = chooser.configure(new EngineSettings()).settings();
    return new ChosenPlugins(
        chooser.catalog().loader(),
        solver,
        ambiguity,
        scheme,
        cuts,
        chooser.named(Kind.SAMPLER, engine.get(EngineSettings.SAMPLER)),
        chooser.every(Kind.STOPPING, any -> true),
        runner,
        engine,
        chooser.notes());
  }

  /** Returns options for work inside a worker, whose class loader already holds the plugin path. */
  public static TrainingOptions forWorker(TrainingOptions options) {
    return options.withPluginPath(List.of()).withRunner(LocalRunner.ID);
  }

  /** Loads a program into the chosen backend. */
  public MilpModel load(LinearProgram program) {
    return solver.plugin().load(program, solver.settings());
  }

  /** Starts the chosen runner's workers, which the caller closes. */
  public <W extends AutoCloseable> Workers<W> start(
      W local, Site.Replica<W> replica, TrainingOptions options, Stop stop) {
    return runner
        .plugin()
        .start(
            new Site<>(
                local,
                replica,
                options.threads(),
                loader,
                Catalog.jars(options.pluginPath()),
                stop),
            runner.settings());
  }

  private static List<Configured<CutFamily>> cuts(Chooser chooser, TrainingOptions options) {
    List<String> ids = options.cuts();
    if (ids.isEmpty()) {
      List<Configured<CutFamily>> automatic =
          chooser.every(Kind.CUTS, family -> family.usedByDefault(options.preset()));
      return automatic.isEmpty()
          ? List.of(chooser.choose(Kind.CUTS, Optional.empty(), any -> true))
          : automatic;
    }
    return ids.stream()
        .map(id -> id.toLowerCase(Locale.ROOT))
        .distinct()
        .map(id -> chooser.named(Kind.CUTS, id))
        .sorted(Comparator.comparingInt(family -> -family.plugin().priority()))
        .toList();
  }

  private static void checkRadius(TrainingOptions options, Configured<AmbiguitySet> ambiguity) {
    if (options.radius() >= ambiguity.plugin().radiusLimit()) {
      throw new InvalidInputException(
          "the radius is "
              + options.radius()
              + "; for "
              + ambiguity.id()
              + " it must be below "
              + ambiguity.plugin().radiusLimit());
    }
    if (options.radiusSlopes().isEmpty()) {
      return;
    }
    if (options.attitude() == Attitude.NEUTRAL) {
      throw new InvalidInputException(
          "a radius slope has no meaning under the neutral attitude; choose robust or receptive");
    }
    if (!ambiguity.has(Capability.CONVEX_IN_RADIUS)) {
      throw new InvalidInputException(
          "the ambiguity set "
              + ambiguity.id()
              + " does not allow a radius that depends on the state; drop the radius slopes or choose another set");
    }
  }

  private static Optional<String> misfit(
      Scheme scheme, TrainingOptions options, Configured<AmbiguitySet> ambiguity) {
    Set<Capability> can = scheme.capabilities();
    if (!can.contains(Capability.valueOf(options.attitude().name()))) {
      return Optional.of(
          "does not serve the " + options.attitude().name().toLowerCase(Locale.ROOT) + " attitude");
    }
    if (can.contains(Capability.NEEDS_POLYHEDRON)
        && options.attitude() != Attitude.NEUTRAL
        && !ambiguity.has(Capability.POLYHEDRAL)) {
      return Optional.of("needs a polyhedral ambiguity set, which " + ambiguity.id() + " is not");
    }
    if (!options.radiusSlopes().isEmpty() && !can.contains(Capability.STATE_DEPENDENT_RADIUS)) {
      return Optional.of("does not allow a radius that depends on the state");
    }
    return Optional.empty();
  }
}
