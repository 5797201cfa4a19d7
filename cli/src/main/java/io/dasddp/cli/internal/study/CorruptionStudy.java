package io.dasddp.cli.internal.study;

import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.options.EngineOptions;
import io.dasddp.cli.internal.policy.SweepRunner;
import io.dasddp.core.Dasddp;
import io.dasddp.interdiction.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dasddp study corruption}. */
@Command(description = "Attacks planned on samples that the network's user has corrupted.")
final class CorruptionStudy implements Callable<Integer> {
  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Samples that the attacker sees. Default: ${DEFAULT-VALUE}.")
  int samples = 30;

  @Option(
      names = "--contamination",
      paramLabel = "A,...",
      split = ",",
      hideParamSyntax = true,
      description =
          "Shares of corrupted samples. Default: 0.2,0.4,0.6 on the small grid, 0.4 on the large.")
  List<Double> levels = new ArrayList<>();

  @Option(
      names = "--radii",
      paramLabel = "R,...",
      split = ",",
      hideParamSyntax = true,
      defaultValue = "10,20,40",
      description = "Wasserstein radii. Default: ${DEFAULT-VALUE}.")
  List<Double> radii = new ArrayList<>();

  @Option(
      names = "--paths",
      paramLabel = "N",
      description = "Clean, fresh samples. Default: ${DEFAULT-VALUE}.")
  long paths = 1000;

  @Mixin EngineOptions engine = new EngineOptions();
  @Mixin SweepRunner.Options output = new SweepRunner.Options();

  private final Console console;

  CorruptionStudy(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    SweepRunner runner = new SweepRunner(console, output, List.of());
    TrainingOptions base =
        engine.applyTo(TrainingOptions.neutral()).withStopRequest(runner.stopRequest());
    return runner.run(
        "corruption", Study.corruption(samples, levels, paths, base, Dasddp::train), base, radii);
  }
}
