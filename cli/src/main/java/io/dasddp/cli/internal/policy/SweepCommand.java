package io.dasddp.cli.internal.policy;

import io.dasddp.api.Attitude;
import io.dasddp.api.io.ModelSource;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.options.AmbiguityOptions;
import io.dasddp.cli.internal.options.EngineOptions;
import io.dasddp.cli.internal.options.ModelFile;
import io.dasddp.cli.internal.paths.PathOptions;
import io.dasddp.report.Reports;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dasddp sweep}. */
@Command(
    description = "Train policies over attitudes and radii, and compare them on the same paths.")
public final class SweepCommand implements Callable<Integer> {
  @Mixin ModelFile file = new ModelFile();

  @Option(
      names = {"--radii", "--radius"},
      paramLabel = "R,...",
      split = ",",
      hideParamSyntax = true,
      required = true,
      description = "The sizes of the ambiguity set.")
  List<Double> radii = new ArrayList<>();

  @Option(
      names = {"--attitudes", "--attitude"},
      paramLabel = "A,...",
      split = ",",
      hideParamSyntax = true,
      defaultValue = "robust,receptive",
      description = "Compared with the neutral policy. Default: ${DEFAULT-VALUE}.")
  List<Attitude> attitudes = new ArrayList<>();

  @Mixin AmbiguityOptions ambiguity = new AmbiguityOptions();
  @Mixin PathOptions paths = new PathOptions();
  @Mixin EngineOptions engine = new EngineOptions();
  @Mixin SweepRunner.Options output = new SweepRunner.Options();

  private final Console console;

  public SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    TrainingOptions base = engine.applyTo(TrainingOptions.neutral());
    List<TrainingOptions> points = SweepRunner.points(base, attitudes, radii, ambiguity::applyTo);
    SweepRunner runner =
        new SweepRunner(
            console,
            output,
            Stream.concat(Stream.of(file.path()), paths.files().stream()).toList());
    ModelSource source = file.open(base, console);
    runner.sweep("", source.model(), points, paths.repeated(source, base.seed(), console::warn));
    return runner.finish((only, page) -> Reports.writeComparison(only.get(0), page));
  }
}
