package io.dasddp.cli.internal.bench;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.ExitCode;
import io.dasddp.cli.internal.instance.GeneratorOptions;
import io.dasddp.cli.internal.output.OutputFile;
import io.dasddp.cli.internal.output.Outputs;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.Catalog;
import io.dasddp.core.spi.Kind;
import io.dasddp.io.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dasddp bench}. */
@Command(description = "Measure configurations side by side, each run in a fresh JVM.")
public final class BenchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PATH", description = "Models, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--cases",
      paramLabel = "TABLE",
      description = "A CSV or TSV with the columns file, options and optimum. Repeatable.")
  List<Path> tables = new ArrayList<>();

  @Option(
      names = "--generate",
      paramLabel = "'ARGUMENTS'",
      description = "An instance that generate makes from these arguments. Repeatable.")
  List<String> recipes = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "'[NAME:] OPTIONS'",
      description = "Options of solve, or the word extensive with options. Repeatable.")
  List<String> configs = new ArrayList<>();

  @Option(names = "--common", paramLabel = "'OPTIONS'", description = "Options for every run.")
  String common = "";

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Solve N times in each JVM, to see warm times and whether memory grows.")
  int repeat = 1;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write one row for each solve.")
  @Nullable Path csv;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  private final Console console;

  public BenchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (repeat < 1) {
      throw new InvalidInputException("--repeat is " + repeat + "; it must be at least 1");
    }
    Path scratch = Files.createTempDirectory("dasddp-bench");
    try {
      return run(cases(scratch), configurations(), scratch);
    } finally {
      try (Stream<Path> files = Files.list(scratch)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(scratch);
    }
  }

  private int run(List<Case> cases, List<Configuration> configurations, Path scratch)
      throws IOException, InterruptedException {
    List<Path> inputs = Stream.concat(tables.stream(), cases.stream().map(Case::file)).toList();
    Optional<OutputFile> target = new Outputs(inputs).claim("--csv", csv);
    cases.forEach(problem -> configurations.forEach(each -> check(problem, each)));
    Fork fork = new Fork(scratch, console.stopRequest());
    Scoreboard board = new Scoreboard();
    int total = cases.size() * configurations.size();
    for (int k = 0; k < total && !fork.stop().getAsBoolean(); k++) {
      Case problem = cases.get(k / configurations.size());
      Configuration configuration = configurations.get(k % configurations.size());
      String title = (k + 1) + "/" + total + " " + problem.name() + ", " + configuration.name();
      console.status(quiet ? "" : (k + 1) + "/" + total + " running");
      List<Measurement> results =
          fork.measure(problem.file(), words(problem, configuration), repeat);
      board.add(problem, configuration, results);
      if (!quiet && !results.isEmpty()) {
        Measurement last = results.get(results.size() - 1);
        console.progress(
            title + ": " + last.status() + ", " + Text.fixed(last.seconds(), 2) + " s");
      }
    }
    console.print(board.toString());
    target.ifPresent(file -> file.write(board.csv()));
    if (fork.stop().getAsBoolean()) {
      return ExitCode.INTERRUPTED;
    }
    return board.clean() ? ExitCode.OK : ExitCode.FAILURE;
  }

  private List<Case> cases(Path scratch) {
    Catalog catalog = Catalog.of(SolveArguments.of(Arguments.of(common)).pluginPath());
    List<Case> cases = new ArrayList<>();
    paths.forEach(path -> cases.addAll(Cases.at(path, catalog.all(Kind.READER))));
    tables.forEach(table -> cases.addAll(Cases.listedIn(table, console::warn)));
    for (String recipe : recipes) {
      Path file = scratch.resolve(cases.size() + ".json");
      GeneratorOptions.write(Arguments.of(recipe), file);
      cases.add(Case.of(recipe, file));
    }
    if (cases.isEmpty()) {
      throw new InvalidInputException(
          "there is nothing to measure; name a model or a folder, or use --cases or --generate");
    }
    return cases;
  }

  private List<Configuration> configurations() {
    List<Configuration> all =
        (configs.isEmpty() ? List.of("") : configs).stream().map(Configuration::of).toList();
    if (all.stream().map(Configuration::name).distinct().count() < all.size()) {
      throw new InvalidInputException(
          "two configurations have one name; write each as 'NAME: ...'");
    }
    return all;
  }

  /** Finds a mistyped option or setting now, and not hours into the benchmark. */
  private void check(Case problem, Configuration configuration) {
    try {
      TrainingOptions options = SolveArguments.of(words(problem, configuration)).options();
      Dasddp.reader(problem.file(), options);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          problem.name() + ", " + configuration.name() + ": " + e.getMessage(), e);
    }
  }

  private List<String> words(Case problem, Configuration configuration) {
    return Stream.of(Arguments.of(common), problem.words(), configuration.words())
        .flatMap(List::stream)
        .toList();
  }
}
