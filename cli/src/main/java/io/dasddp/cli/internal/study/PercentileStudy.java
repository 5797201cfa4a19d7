package io.dasddp.cli.internal.study;

import io.dasddp.api.Attitude;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.Text;
import io.dasddp.cli.internal.options.EngineOptions;
import io.dasddp.cli.internal.paths.PathSource;
import io.dasddp.cli.internal.policy.Contest;
import io.dasddp.cli.internal.report.Page;
import io.dasddp.interdiction.internal.formulation.Formulation;
import io.dasddp.interdiction.internal.generate.Grid;
import io.dasddp.interdiction.internal.generate.Horizon;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dasddp study percentiles}. */
@Command(description = "Out-of-sample percentiles of max-flow interdiction against the radius.")
final class PercentileStudy implements Callable<Integer> {
  private static final Quantity.Sampled CAPACITY = new Quantity.Normal(30, 5, 10, 50, false);
  private static final double INTERDICTABLE = 0.8;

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
  @Mixin Contest.Options output = new Contest.Options();

  private final Console console;

  PercentileStudy(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    TrainingOptions base = engine.applyTo(TrainingOptions.neutral());
    Contest contest = new Contest(console, output, List.of());
    Instance instance =
        new Grid(rows, columns, INTERDICTABLE)
            .generate(CAPACITY, new Horizon(stages, outcomes, budget, base.seed()));
    contest.sweep(
        "",
        Formulation.COMPACT.model(instance),
        Contest.points(base, List.of(Attitude.values()), radii, UnaryOperator.identity()),
        PathSource.fresh(instance, paths, base.seed()));
    return contest.finish(
        new Page(
            "study percentiles",
            "Percentiles against the radius",
            "Max-flow interdiction on a "
                + rows
                + " by "
                + columns
                + " grid: "
                + Text.count(stages, "stage")
                + ", "
                + Text.count(outcomes, "outcome")
                + " and "
                + Text.count(budget, "attack")
                + " in each, seed "
                + base.seed()
                + "."));
  }
}
