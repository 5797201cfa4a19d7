package io.dasddp.cli.internal.study;

import io.dasddp.api.Attitude;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.Text;
import io.dasddp.cli.internal.options.EngineOptions;
import io.dasddp.cli.internal.paths.PathSource;
import io.dasddp.cli.internal.policy.Contest;
import io.dasddp.cli.internal.report.Page;
import io.dasddp.core.Dasddp;
import io.dasddp.interdiction.internal.formulation.Formulation;
import io.dasddp.interdiction.internal.generate.Corruption;
import io.dasddp.interdiction.internal.generate.Grid;
import io.dasddp.interdiction.internal.instance.Instance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dasddp study corruption}. */
@Command(description = "Attacks planned on samples that the network's user has corrupted.")
final class CorruptionStudy implements Callable<Integer> {
  /**
   * One of the paper's networks.
   *
   * @param critical the number of arcs whose data is corrupted
   * @param levels the paper's shares of corrupted samples
   */
  private record Setup(Grid grid, int budget, int critical, List<Double> levels) {}

  private static final List<Setup> SETUPS =
      List.of(
          new Setup(new Grid(5, 2, 1), 2, 3, List.of(0.2, 0.4, 0.6)),
          new Setup(new Grid(6, 3, 0.8), 5, 5, List.of(0.4)));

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
  @Mixin Contest.Options output = new Contest.Options();

  private final Console console;

  CorruptionStudy(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Contest contest = new Contest(console, output, List.of());
    TrainingOptions base =
        engine.applyTo(TrainingOptions.neutral()).withStopRequest(contest.stopRequest());
    List<TrainingOptions> points =
        Contest.points(base, List.of(Attitude.values()), radii, UnaryOperator.identity());
    for (Setup setup : SETUPS) {
      Instance clean = Corruption.clean(setup.grid(), samples, setup.budget(), base.seed());
      PathSource fresh = PathSource.fresh(clean, paths, base.seed());
      List<String> critical = critical(setup, base);
      for (double level : levels.isEmpty() ? setup.levels() : levels) {
        contest.sweep(
            setup.grid().rows()
                + " by "
                + setup.grid().columns()
                + " grid, contamination "
                + Text.number(level)
                + " on "
                + String.join(" ", critical),
            Formulation.COMPACT.model(Corruption.contaminate(clean, critical, level, base.seed())),
            points,
            fresh);
      }
    }
    return contest.finish(
        new Page(
            "study corruption",
            "Interdiction with corrupted data",
            "In a share of "
                + samples
                + " samples, attacks on the critical arcs seem to fail. On clean data every attack works. Seed "
                + base.seed()
                + "."));
  }

  /**
   * Returns the arcs that the best attack on the true means would hit. Several attacks are often
   * equally good, so it tries them all and takes the first, whatever a solver would prefer.
   */
  private List<String> critical(Setup setup, TrainingOptions options) {
    Instance means =
        Corruption.meanValue(
            Corruption.clean(setup.grid(), samples, setup.critical(), options.seed()));
    Policy policy = Dasddp.train(Formulation.COMPACT.model(means), options).policy();
    List<String> arcs = policy.model().stages().get(1).incomingNames();
    List<String> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 1 << arcs.size() && !options.stopRequest().getAsBoolean(); set++) {
      if (Integer.bitCount(set) == setup.critical()) {
        Map<String, Double> attack = new LinkedHashMap<>();
        BitSet.valueOf(new long[] {set}).stream().forEach(k -> attack.put(arcs.get(k), 1.0));
        double flow = policy.decide(2, attack, Map.of()).objective();
        if (flow < least - 1e-6) {
          least = flow;
          best = List.copyOf(attack.keySet());
        }
      }
    }
    return best;
  }
}
