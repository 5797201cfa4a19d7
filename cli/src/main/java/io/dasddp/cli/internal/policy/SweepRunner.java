package io.dasddp.cli.internal.policy;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.report.Comparison;
import io.dasddp.api.training.SweepPoint;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.ExitCode;
import io.dasddp.cli.internal.options.ReportOption;
import io.dasddp.cli.internal.output.OutputFile;
import io.dasddp.cli.internal.output.Outputs;
import io.dasddp.core.Dasddp;
import io.dasddp.interdiction.Study;
import io.dasddp.io.text.Words;
import io.dasddp.report.Reports;
import io.dasddp.report.Results;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs sweeps, and delivers their comparisons to the console and the files that were asked for. */
public final class SweepRunner {
  /** Where the comparisons go. */
  public static final class Options {
    @Option(names = "--json", paramLabel = "FILE", description = "Write the comparison as JSON.")
    @Nullable Path json;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write a row for each policy.")
    @Nullable Path csv;

    @Mixin ReportOption report = new ReportOption();

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;
  }

  private final Console console;
  private final Consumer<String> progress;
  private final BooleanSupplier stop;
  private final Optional<OutputFile> json;
  private final Optional<OutputFile> csv;
  private final Optional<OutputFile> report;
  private final List<Comparison> comparisons = new ArrayList<>();

  /** Checks that the outputs can be written and replace none of the inputs. */
  public SweepRunner(Console console, Options options, List<Path> inputs) {
    Outputs outputs = new Outputs(inputs);
    this.console = console;
    this.progress = options.quiet ? line -> {} : console::progress;
    this.json = outputs.claim("--json", options.json);
    this.csv = outputs.claim("--csv", options.csv);
    this.report = options.report.claim(outputs);
    this.stop = console.stopRequest();
  }

  /**
   * Returns the neutral policy's options, then those of each other attitude at each radius above 0.
   *
   * @param shape adds the ambiguity set, which the neutral policy has no use for
   */
  public static List<TrainingOptions> points(
      TrainingOptions base,
      List<Attitude> attitudes,
      List<Double> radii,
      UnaryOperator<TrainingOptions> shape) {
    List<TrainingOptions> points = new ArrayList<>(List.of(base));
    for (Attitude attitude :
        attitudes.stream().distinct().filter(a -> a != Attitude.NEUTRAL).toList()) {
      radii.stream()
          .distinct()
          .sorted()
          .filter(radius -> radius != 0)
          .forEach(radius -> points.add(shape.apply(base.withAttitude(attitude, radius))));
    }
    return points;
  }

  public BooleanSupplier stopRequest() {
    return stop;
  }

  /** Trains and simulates some policies, and prints their table. */
  public void sweep(String title, Model model, List<TrainingOptions> points, SamplePaths paths) {
    List<SweepPoint> done =
        Dasddp.sweep(model, points.stream().map(this::watched).toList(), announced(paths, points));
    if (done.isEmpty()) {
      return;
    }
    Comparison comparison = new Comparison(title, model, done, paths);
    console.print((comparisons.isEmpty() ? "" : "\n") + Reports.table(comparison));
    comparisons.add(comparison);
    for (SweepPoint point : done) {
      for (String note : point.result().notes()) {
        console.print("Note on " + Words.policy(point.options()) + ": " + note);
      }
    }
  }

  /**
   * Writes the files, unless no policy was finished, and returns the exit code.
   *
   * @param page writes the report
   */
  public int finish(BiConsumer<List<Comparison>, Path> page) {
    if (comparisons.isEmpty()) {
      console.warn("stopped before any policy was compared, so no file was written");
      return ExitCode.INTERRUPTED;
    }
    boolean stopped = stop.getAsBoolean();
    csv.ifPresent(file -> Results.writeComparisonTable(comparisons, file.path()));
    json.ifPresent(file -> Results.writeComparisons(comparisons, stopped, file.path()));
    report.ifPresent(file -> page.accept(comparisons, file.path()));
    return stopped ? ExitCode.INTERRUPTED : ExitCode.OK;
  }

  /** Sweeps each experiment of a study over both attitudes, and finishes. */
  public int run(String name, Study study, TrainingOptions base, List<Double> radii) {
    List<TrainingOptions> points =
        points(base, List.of(Attitude.values()), radii, UnaryOperator.identity());
    study.experiments().forEach(each -> sweep(each.title(), each.model(), points, each.paths()));
    return finish(
        (all, file) -> Reports.writeStudy(name, study.title(), study.summary(), all, file));
  }

  private TrainingOptions watched(TrainingOptions options) {
    AtomicBoolean started = new AtomicBoolean();
    return options
        .withStopRequest(stop)
        .withListener(
            iteration -> {
              if (!started.getAndSet(true)) {
                progress.accept("Training " + Words.policy(options));
              }
            });
  }

  private SamplePaths announced(SamplePaths paths, List<TrainingOptions> points) {
    AtomicInteger passes = new AtomicInteger();
    return new SamplePaths() {
      @Override
      public Iterator<SamplePath> iterator() {
        progress.accept("Simulating policy " + passes.incrementAndGet() + " of " + points.size());
        return paths.iterator();
      }

      @Override
      public boolean exhaustive() {
        return paths.exhaustive();
      }
    };
  }
}
