package io.dasddp.cli.internal.study;

import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.options.EngineOptions;
import io.dasddp.cli.internal.policy.SweepRunner;
import io.dasddp.interdiction.Horizon;
import io.dasddp.interdiction.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dasddp study percentiles}. */
@Command(description = "Out-of-sample percentiles of max-flow interdiction against the radius.")
final class PercentileStudy implements Callable<Integer> {
  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "Rows of the grid. Default: ${DEFAULT-VALUE}.")
  int rows = 7;

  @Option(
      names = "--columns",
      paramLabel = "N",
      description = "Columns of the grid. Default: ${DEFAULT-VALUE}.")
  int columns = 4;

  @Option(names = "--stages", paramLabel = "N", description = "Stages. Default: ${DEFAULT-VALUE}.")
  int stages = 4;

  @Option(
      names = "--outcomes",
      paramLabel = "N",
      description = "Outcomes of each stage after the first. Default: ${DEFAULT-VALUE}.")
  int outcomes = 30;

  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "Attacks in each stage. Default: ${DEFAULT-VALUE}.")
  int budget = 1;

  @Option(
      names = "--radii",
      paramLabel = "R,...",
      split = ",",
      hideParamSyntax = true,
      defaultValue = "0.1,0.2,0.3,0.4,0.5,1,5,10",
      description = "Wasserstein radii. Default: ${DEFAULT-VALUE}.")
  List<Double> radii = new ArrayList<>();

  @Option(
      names = "--paths",
      paramLabel = "N",
      description = "Fresh paths. Default: ${DEFAULT-VALUE}.")
  long paths = 3000;

  @Mixin EngineOptions engine = new EngineOptions();
  @Mixin SweepRunner.Options output = new SweepRunner.Options();

  private final Console console;

  PercentileStudy(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    TrainingOptions base = engine.applyTo(TrainingOptions.neutral());
    SweepRunner runner = new SweepRunner(console, output, List.of());
    Horizon horizon = new Horizon(stages, outcomes, budget, base.seed());
    return runner.run("percentiles", Study.percentiles(rows, columns, horizon, paths), base, radii);
  }
}
