package io.dasddp.cli.internal.policy;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.policy.Simulation;
import io.dasddp.api.policy.Trajectory;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.ExitCode;
import io.dasddp.cli.internal.console.Table;
import io.dasddp.cli.internal.console.Text;
import io.dasddp.cli.internal.console.Words;
import io.dasddp.cli.internal.output.Document;
import io.dasddp.cli.internal.output.OutputFile;
import io.dasddp.cli.internal.output.Outputs;
import io.dasddp.cli.internal.paths.PathOptions;
import io.dasddp.cli.internal.paths.PathSource;
import io.dasddp.cli.internal.report.PolicyReport;
import io.dasddp.cli.internal.report.ReportOption;
import io.dasddp.cli.internal.report.Subject;
import io.dasddp.cli.internal.report.Visits;
import io.dasddp.formats.internal.sof.StochOptFormat;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dasddp simulate}. */
@Command(description = "Follow a saved policy along many paths, by default sampled from the model.")
public final class SimulateCommand implements Callable<Integer> {
  private static final int FORMAT_VERSION = 1;
  private static final int PATHS_PER_STATUS = 1000;

  @Mixin SavedPolicy saved = new SavedPolicy();
  @Mixin PathOptions paths = new PathOptions();

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the paths. Default: 0.")
  long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  @Nullable Integer threads;

  @Option(names = "--runner", paramLabel = "local|spark", description = "Default: local.")
  @Nullable String runner;

  @Option(names = "--json", paramLabel = "FILE", description = "Write the statistics as JSON.")
  @Nullable Path json;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write a row for each path.")
  @Nullable Path csv;

  @Option(
      names = "--sof-result",
      paramLabel = "FILE",
      description = "With --validation: write a StochOptFormat result file.")
  @Nullable Path sofResult;

  @Mixin ReportOption report = new ReportOption();

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  private final Console console;

  public SimulateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (sofResult != null && !paths.validation()) {
      throw new InvalidInputException(
          "--sof-result holds the validation scenarios; add --validation");
    }
    Outputs outputs = saved.outputs(paths.files());
    Optional<OutputFile> jsonFile = outputs.claim("--json", json);
    Optional<OutputFile> csvFile = outputs.claim("--csv", csv);
    Optional<OutputFile> sofFile = outputs.claim("--sof-result", sofResult);
    Optional<OutputFile> reportFile = report.claim(outputs);
    BooleanSupplier stop = console.stopRequest();
    Policy policy = saved.load(options().withStopRequest(stop), console);
    Subject subject = new Subject(saved.model.path(), policy.model());
    Queue<String> names = new ArrayDeque<>();
    PathSource source =
        paths.once(subject, seed, csv == null ? name -> {} : names::add, console::warn);
    Visits visits = new Visits(policy.model());
    Consumer<Trajectory> observer =
        reportFile.isPresent() ? visits.andThen(this::status) : this::status;

    AtomicReference<Simulation> finished = new AtomicReference<>();
    csvFile.ifPresentOrElse(
        file ->
            file.write(
                out ->
                    finished.set(
                        policy.simulate(
                            source.paths(),
                            observer.andThen(
                                new PathLog(file.path(), out, policy.model(), names))))),
        () -> finished.set(policy.simulate(source.paths(), observer)));
    Simulation simulation = Objects.requireNonNull(finished.get());
    boolean stopped = stop.getAsBoolean();
    String followed = source.counted(simulation.paths()) + (stopped ? ", until interrupted" : "");

    console.print(summary(simulation, followed));
    Document document =
        Document.versioned(FORMAT_VERSION)
            .put("status", stopped ? "interrupted" : "complete")
            .model(policy.model())
            .put("source", source.id())
            .put("seed", seed)
            .statistics(simulation);
    jsonFile.ifPresent(file -> file.write(document));
    reportFile.ifPresent(
        file -> file.write(PolicyReport.simulated(subject, policy, simulation, visits, followed)));
    if (stopped) {
      return ExitCode.INTERRUPTED;
    }
    sofFile.ifPresent(file -> StochOptFormat.writeResult(subject.file(), policy, file.path()));
    return ExitCode.OK;
  }

  private TrainingOptions options() {
    TrainingOptions options = TrainingOptions.neutral();
    options = threads == null ? options : options.withThreads(threads);
    return runner == null ? options : options.withRunner(runner);
  }

  private void status(Trajectory path) {
    if (!quiet && path.path() % PATHS_PER_STATUS == 0) {
      console.status(Text.count(path.path(), "path"));
    }
  }

  private static String summary(Simulation simulation, String followed) {
    String mean =
        simulation.halfWidth() == 0 || simulation.paths() == 1
            ? Text.number(simulation.mean())
            : Words.figure(simulation.mean())
                + " +/- "
                + Words.margin(simulation)
                + " (95% confidence interval)";
    Table table =
        new Table(2)
            .row("Followed", followed)
            .row("Mean", mean)
            .row("Standard deviation", Words.figure(simulation.standardDeviation()));
    Words.PERCENTS.forEach(
        percent ->
            table.row(Words.percentile(percent), Words.figure(simulation.percentile(percent))));
    return table.toString();
  }
}
