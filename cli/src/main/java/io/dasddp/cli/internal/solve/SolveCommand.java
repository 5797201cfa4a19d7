package io.dasddp.cli.internal.solve;

import io.dasddp.api.io.ModelSource;
import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.ExitCode;
import io.dasddp.cli.internal.options.AttitudeOptions;
import io.dasddp.cli.internal.options.EngineOptions;
import io.dasddp.cli.internal.options.ModelFile;
import io.dasddp.cli.internal.options.ReportOption;
import io.dasddp.cli.internal.output.OutputFile;
import io.dasddp.cli.internal.output.Outputs;
import io.dasddp.cli.internal.policy.PolicyFileOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.launch.Preload;
import io.dasddp.report.Reports;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dasddp solve}. */
@Command(description = "Train a policy for a model, and prove how good it is.")
public final class SolveCommand implements Callable<Integer> {
  @Mixin ModelFile file = new ModelFile();
  @Mixin AttitudeOptions attitude = new AttitudeOptions();
  @Mixin EngineOptions engine = new EngineOptions();
  @Mixin PolicyFileOptions policy = new PolicyFileOptions();
  @Mixin ReportOption report = new ReportOption();
  @Mixin ResultOptions output = new ResultOptions();

  private final Console console;

  public SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Outputs outputs = new Outputs(List.of(file.path()));
    TrainingOptions options =
        policy.applyTo(engine.applyTo(attitude.applyTo(TrainingOptions.neutral())), outputs);
    Optional<OutputFile> page = report.claim(outputs);
    output.claim(outputs);
    ModelSource source = Preload.pluginsDuring(options, () -> file.open(options, console));
    Model model = source.model();
    Result result = output.watch(console, model, options, watched -> Dasddp.train(model, watched));
    policy.warnIfUnsaved(console, result);
    output.deliver(console, source, result);
    page.ifPresent(target -> Reports.writeTraining(source, result, options, target.path()));
    return ExitCode.of(result.status());
  }
}
