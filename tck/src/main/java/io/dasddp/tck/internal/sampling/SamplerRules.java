package io.dasddp.tck.internal.sampling;

import static io.dasddp.tck.internal.rule.Violation.require;
import static io.dasddp.tck.internal.rule.Violation.requireClose;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.sampling.BranchChances;
import io.dasddp.api.sampling.Junction;
import io.dasddp.api.sampling.Sampler;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.spi.Kind;
import io.dasddp.core.spi.kit.Workbench;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.Inapplicable;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Rule;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.training.Training;
import io.dasddp.tck.internal.training.UserModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The contract of a sampler. */
public final class SamplerRules {
  private static final int PATHS = 12;
  private static final int PATHS_FOR_EACH_BRANCH = 20;

  public static final Chapter<Sampler> CHAPTER =
      Chapter.of(
          Kind.SAMPLER,
          Set.of(),
          List.of(
              new Rule<>(
                  "D1",
                  "The chances are a distribution over the branches, for values of any size.",
                  subject -> forEach(subject, SamplerRules::distribution)),
              new Rule<>(
                  "D2",
                  "Every branch that the attitude can give mass has a chance on some path.",
                  subject -> forEach(subject, SamplerRules::explores)),
              new Rule<>(
                  "D3",
                  "Two runs that meet the same junctions get the same chances.",
                  subject -> forEach(subject, SamplerRules::repeatable)),
              new Rule<>(
                  "D4",
                  "Training proves the reference optimum, or agrees with the default sampler on the given model.",
                  SamplerRules::training)));

  /** A junction at which each branch has a fixed value. */
  private record Visit(Outlook outlook, int stage, long path, List<Double> at, List<Double> costs)
      implements Junction {
    @Override
    public double[] state() {
      return at.stream().mapToDouble(x -> x).toArray();
    }

    @Override
    public double[] values() {
      return costs.stream().mapToDouble(x -> x).toArray();
    }

    Visit on(long other) {
      return new Visit(outlook, stage, other, at, costs);
    }

    @Override
    public String toString() {
      return "path " + path + " before stage " + stage + ", with the values " + costs;
    }
  }

  /** The junctions of one path, and a way to start a run that meets them. */
  private record Walk(Trial trial, List<Visit> visits, Supplier<BranchChances> start) {
    double[] ask(BranchChances chances, Visit visit, long path) {
      trial.note("reference", visit.outlook.reference());
      return chances.at(trial.note("junction", visit.on(path))).clone();
    }
  }

  private SamplerRules() {}

  /** A sampler's settings may fit one model only, so the user's takes the place of the kit's. */
  private static void forEach(PluginUnderTest<Sampler> subject, Consumer<Walk> check) {
    Optional<UserModel> given = subject.file().map(file -> UserModel.of(subject));
    Trial.repeat(
        given.isPresent() ? 2 : 6,
        trial -> {
          UserModel drawn =
              given.orElseGet(() -> new UserModel(draw(trial), Training.options(subject)));
          Attitude attitude = trial.note("attitude", attitude(trial));
          TrainingOptions options =
              drawn.options().withAttitude(attitude, attitude == Attitude.NEUTRAL ? 0 : 0.5);
          try (Workbench workbench =
              Inapplicable.ifRefused(() -> new Workbench(drawn.model(), options))) {
            List<Visit> visits = new ArrayList<>();
            for (int stage : drawn.stages()) {
              Outlook outlook = workbench.outlook(stage);
              double unit = trial.oneOf(1, 1e-6, 1e10);
              visits.add(
                  new Visit(
                      outlook,
                      stage + 1,
                      0,
                      Arrays.stream(trial.within(outlook.stateDomains())).boxed().toList(),
                      Arrays.stream(trial.reals(outlook.reference().size(), -unit, unit))
                          .boxed()
                          .toList()));
            }
            check.accept(
                new Walk(
                    trial,
                    visits,
                    () ->
                        Inapplicable.ifRefused(
                            () ->
                                subject
                                    .plugin()
                                    .start(drawn.model(), subject.settings(), warning -> {}))));
          }
        });
  }

  /**
   * Draws a model whose stages have different numbers of outcomes, some rare and some impossible.
   */
  private static Model draw(Trial trial) {
    Model.Builder model =
        Model.minimize("branches").stage(stage -> stage.state("x", Domain.BINARY));
    for (int size : new int[] {2, 7, trial.seed() < 3 ? 3 : 120}) {
      Distribution outcomes = trial.distribution(size, 1, 1, size > 2);
      model.stage(
          stage -> {
            stage.probabilities(outcomes.probabilities());
            stage.objective(
                stage
                    .state("x", Domain.BINARY)
                    .in()
                    .times(
                        stage.random(
                            "u",
                            IntStream.range(0, size)
                                .mapToDouble(i -> outcomes.values(i)[0])
                                .toArray())));
          });
    }
    return model.build();
  }

  private static Attitude attitude(Trial trial) {
    Attitude[] attitudes = Attitude.values();
    return attitudes[trial.seed() % attitudes.length];
  }

  private static void distribution(Walk walk) {
    BranchChances chances = walk.start.get();
    for (int path = 0; path < PATHS; path++) {
      for (Visit visit : walk.visits) {
        double[] p = walk.trial.note("chances", walk.ask(chances, visit, path));
        require(
            p.length == visit.costs.size(),
            "there are %s chances for %s branches",
            p.length,
            visit.costs.size());
        require(Arrays.stream(p).allMatch(x -> x >= 0), "a chance is negative or NaN");
        requireClose("the sum of the chances", Arrays.stream(p).sum(), 1, 1e-9);
      }
    }
  }

  /**
   * The branches that must be reached are those of the reference, and those that the attitude picks
   * when they are extreme.
   */
  private static void explores(Walk walk) {
    BranchChances chances = walk.start.get();
    for (Visit visit : walk.visits) {
      Outlook outlook = visit.outlook;
      int size = visit.costs.size();
      Set<Integer> waiting = new TreeSet<>();
      for (int i = 0; i < size; i++) {
        double[] values = new double[size];
        values[i] = 1;
        double probability = outlook.reference().probability(i);
        if (probability > 0
            || outlook.oracle().maximize(values, outlook.radius(visit.state()))[i] > 0) {
          waiting.add(i);
        }
      }
      int paths = PATHS_FOR_EACH_BRANCH * size;
      for (int path = 0; path < paths && !waiting.isEmpty(); path++) {
        double[] p = walk.ask(chances, visit, path);
        // A sampler that spreads its paths evenly needs many to reach a rare branch.
        waiting.removeIf(
            i ->
                p[i] > 0
                    || (outlook.attitude() == Attitude.NEUTRAL
                        && outlook.reference().probability(i) < 5.0 / paths));
      }
      require(waiting.isEmpty(), "on %s paths, the branches %s never had a chance", paths, waiting);
    }
  }

  private static void repeatable(Walk walk) {
    BranchChances first = walk.start.get();
    BranchChances second = walk.start.get();
    for (int path = 0; path < PATHS; path++) {
      for (Visit visit : walk.visits) {
        double[] one = walk.ask(first, visit, path);
        double[] other = walk.ask(second, visit, path);
        require(Arrays.equals(one, other), "one run got %s and the other %s", one, other);
      }
    }
  }

  private static void training(PluginUnderTest<Sampler> subject) {
    UnaryOperator<TrainingOptions> choice =
        options -> options.withSetting("engine.sampler", subject.plugin().id());
    if (subject.file().isPresent()) {
      UserModel.of(subject).compare(Attitude.ROBUST, choice);
      return;
    }

    Trial.repeat(
        6,
        trial ->
            Training.check(
                trial, choice.apply(Training.options(subject)), attitude(trial), false, true));
  }
}
