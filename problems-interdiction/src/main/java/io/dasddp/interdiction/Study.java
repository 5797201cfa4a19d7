package io.dasddp.interdiction;

import io.dasddp.api.model.Model;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.interdiction.internal.generate.Corruption;
import io.dasddp.interdiction.internal.generate.CriticalArcs;
import io.dasddp.interdiction.internal.generate.Grid;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.io.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The setting of one of the paper's out-of-sample studies. Sweep each experiment over attitudes and
 * radii to repeat it.
 *
 * @param title heads its report
 * @param summary says what was drawn, in a sentence or two
 * @param experiments in the paper's order
 */
public record Study(String title, String summary, List<Experiment> experiments) {
  /**
   * A model to train on, with the paths to test on.
   *
   * @param title tells the experiments of a study apart, and is empty if there is only one
   * @param model what policies are trained on
   * @param paths fresh and uncorrupted
   */
  public record Experiment(String title, Model model, SamplePaths paths) {}

  /**
   * One of the networks of the corruption study.
   *
   * @param critical the number of arcs whose data is corrupted
   * @param levels the paper's shares of corrupted samples
   */
  private record Setup(Grid grid, int budget, int critical, List<Double> levels) {}

  private static final List<Setup> SETUPS =
      List.of(
          new Setup(new Grid(5, 2, 1), 2, 3, List.of(0.2, 0.4, 0.6)),
          new Setup(new Grid(6, 3, 0.8), 5, 5, List.of(0.4)));

  /**
   * Returns the study of percentiles against the radius, on one grid. The paper has 7 rows, 4
   * columns, 4 stages of 30 outcomes, a budget of 1 and 3000 paths.
   */
  public static Study percentiles(int rows, int columns, Horizon horizon, long paths) {
    Interdiction grid =
        Interdiction.randomGrid(rows, columns, 0.8, Amount.normal(30, 5, 10, 50), horizon);
    return new Study(
        "Percentiles against the radius",
        "Max-flow interdiction on a "
            + rows
            + " by "
            + columns
            + " grid: "
            + Text.count(horizon.stages(), "stage")
            + ", "
            + Text.count(horizon.outcomes(), "outcome")
            + " and "
            + Text.count((long) horizon.budget(), "attack")
            + " in each, seed "
            + horizon.seed()
            + ".",
        List.of(new Experiment("", grid.model(), grid.freshPaths(paths, horizon.seed()))));
  }

  /**
   * Returns the study of attacks that are planned on corrupted samples, on the paper's two grids.
   * The paper has 30 samples and 1000 paths.
   *
   * @param levels the shares of corrupted samples, or none for the paper's
   * @param options gives the seed and the stop request, and is passed to {@code train}
   * @param train finds the best attack on the true means: {@code Dasddp::train}
   */
  public static Study corruption(
      int samples,
      List<Double> levels,
      long paths,
      TrainingOptions options,
      BiFunction<Model, TrainingOptions, Result> train) {
    long seed = options.seed();
    List<Experiment> experiments = new ArrayList<>();
    for (Setup setup : SETUPS) {
      Grid grid = setup.grid();
      Instance clean = Corruption.clean(grid, samples, setup.budget(), seed);
      SamplePaths fresh = new Interdiction(clean).freshPaths(paths, seed);
      Instance means =
          Corruption.meanValue(Corruption.clean(grid, samples, setup.critical(), seed));
      Policy onMeans = train.apply(new Interdiction(means).model(), options).policy();
      List<String> critical = CriticalArcs.of(onMeans, setup.critical(), options.stopRequest());
      for (double level : levels.isEmpty() ? setup.levels() : levels) {
        experiments.add(
            new Experiment(
                grid.rows()
                    + " by "
                    + grid.columns()
                    + " grid, contamination "
                    + Text.number(level)
                    + " on "
                    + String.join(" ", critical),
                new Interdiction(Corruption.contaminate(clean, critical, level, seed)).model(),
                fresh));
      }
    }
    return new Study(
        "Interdiction with corrupted data",
        "In a share of "
            + samples
            + " samples, attacks on the critical arcs seem to fail. On clean data every attack works. Seed "
            + seed
            + ".",
        List.copyOf(experiments));
  }
}
