package io.dasddp.cli.internal.policy;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.Scenario;
import io.dasddp.api.policy.Scenarios;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.SweepPoint;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.Csv;
import io.dasddp.cli.internal.console.ExitCode;
import io.dasddp.cli.internal.console.OutputFile;
import io.dasddp.cli.internal.console.Outputs;
import io.dasddp.cli.internal.console.Table;
import io.dasddp.cli.internal.console.Text;
import io.dasddp.cli.internal.paths.PathSource;
import io.dasddp.cli.internal.report.Comparison;
import io.dasddp.cli.internal.report.Page;
import io.dasddp.cli.internal.report.ReportOption;
import io.dasddp.cli.internal.report.Words;
import io.dasddp.core.Dasddp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs sweeps, and delivers their comparisons to the console and the files that were asked for. */
public final class Contest {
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
  private final List<Document> records = new ArrayList<>();

  /** Checks that the outputs can be written and replace none of the inputs. */
  public Contest(Console console, Options options, List<Path> inputs) {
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
  public void sweep(String title, Model model, List<TrainingOptions> points, PathSource source) {
    List<SweepPoint> done =
        Dasddp.sweep(
            model,
            points.stream().map(this::watched).toList(),
            announced(source.scenarios(), points));
    if (done.isEmpty()) {
      return;
    }
    Comparison comparison =
        new Comparison(title, model, done, source.counted(done.get(0).simulation().paths()));
    Table table = new Table(3);
    comparison.rows().forEach(table::row);
    console.print(
        (comparisons.isEmpty() ? "" : "\n")
            + (title.isEmpty() ? "" : title + "\n")
            + "On "
            + comparison.paths()
            + ":\n"
            + table);
    comparisons.add(comparison);
    for (SweepPoint point : done) {
      Result result = point.result();
      result
          .notes()
          .forEach(note -> console.print("Note on " + Words.policy(point.options()) + ": " + note));
      records.add(
          (title.isEmpty() ? new Document() : new Document().put("experiment", title))
              .model(model)
              .put("attitude", Text.word(point.options().attitude()))
              .put("radius", point.options().radius())
              .put("status", Text.word(result.status()))
              .put("bound", result.bound())
              .put("policyValue", result.policyValue().orElse(Double.NaN))
              .put("seconds", result.seconds())
              .put("source", source.id())
              .statistics(point.simulation()));
    }
  }

  /** Writes the files, unless no policy was finished, and returns the exit code. */
  public int finish(Page page) {
    if (records.isEmpty()) {
      console.warn("stopped before any policy was compared, so no file was written");
      return ExitCode.INTERRUPTED;
    }
    boolean stopped = stop.getAsBoolean();
    List<Result> results =
        comparisons.stream().flatMap(c -> c.points().stream()).map(SweepPoint::result).toList();
    csv.ifPresent(file -> file.write(csv(results)));
    for (int k = 0; k < results.size(); k++) {
      records
          .get(k)
          .put("firstStage", results.get(k).firstStage())
          .put("settings", results.get(k).settings());
    }
    Document document =
        Document.versioned()
            .put("status", stopped ? "interrupted" : "complete")
            .put("points", records.stream().map(Document::fields).toList());
    json.ifPresent(file -> file.write(document));
    report.ifPresent(
        file -> {
          comparisons.forEach(comparison -> comparison.addTo(page));
          file.write(page);
        });
    return stopped ? ExitCode.INTERRUPTED : ExitCode.OK;
  }

  private String csv(List<Result> results) {
    StringBuilder text = new StringBuilder(row(records.get(0).fields().keySet(), "firstStage"));
    for (int k = 0; k < results.size(); k++) {
      text.append(row(records.get(k).fields().values(), Words.states(results.get(k).firstStage())));
    }
    return text.toString();
  }

  private static String row(Collection<?> cells, String last) {
    return Csv.row(
        Stream.concat(cells.stream().map(cell -> cell == null ? "" : cell), Stream.of(last))
            .toArray());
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

  private Scenarios announced(Scenarios scenarios, List<TrainingOptions> points) {
    AtomicInteger passes = new AtomicInteger();
    return new Scenarios() {
      @Override
      public Iterator<Scenario> iterator() {
        progress.accept("Simulating policy " + passes.incrementAndGet() + " of " + points.size());
        return scenarios.iterator();
      }

      @Override
      public boolean exhaustive() {
        return scenarios.exhaustive();
      }
    };
  }
}
