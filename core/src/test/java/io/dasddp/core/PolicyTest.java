package io.dasddp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.Attitude;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.Decision;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.policy.Simulation;
import io.dasddp.api.policy.Trajectory;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.SweepPoint;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving, resuming, deciding, simulating and sweeping. */
class PolicyTest {
  private static final Model MODEL = Models.stock(4);
  private static final double OPTIMUM = Models.stockCost(1, 4, 1);

  @TempDir Path folder;

  @Test
  void allPathsOfANeutralModelGiveItsCertifiedValue() {
    Result result = Dasddp.train(MODEL);
    Simulation all = result.policy().simulate(SamplePaths.all(MODEL));
    assertThat(all.paths()).isEqualTo(27);
    assertThat(all.halfWidth()).isZero();
    assertThat(all.mean())
        .isCloseTo(result.policyValue().orElseThrow(), within(1e-12))
        .isCloseTo(OPTIMUM, within(1e-9));
  }

  @Test
  void unseenPathsGiveTheSameFiguresAtAnyThreadCountAndAfterReloading() {
    Path file = folder.resolve("policy.json");
    Policy trained = Dasddp.train(MODEL, TrainingOptions.robust(0.5).withThreads(1)).policy();
    trained.save(file);
    SamplePaths unseen =
        () ->
            IntStream.range(0, 250)
                .mapToObj(k -> new SamplePath(1, new double[][] {{1}, {k % 7}, {k % 5}, {k % 3}}))
                .iterator();
    List<Trajectory> first = new ArrayList<>();
    List<Trajectory> second = new ArrayList<>();
    Simulation figures = trained.simulate(unseen, first::add);
    Dasddp.loadPolicy(MODEL, file, TrainingOptions.neutral().withThreads(3))
        .simulate(unseen, second::add);
    assertThat(second).hasSize(250).isEqualTo(first);
    double[] totals = first.stream().mapToDouble(Trajectory::total).sorted().toArray();
    assertThat(figures.mean())
        .isCloseTo(Arrays.stream(totals).average().orElseThrow(), within(1e-9));
    assertThat(figures.percentile(90)).isEqualTo(totals[224]);
  }

  @Test
  void decidesForAnOutcomeThatItNeverSaw() {
    Policy policy = Dasddp.train(MODEL).policy();
    Decision last = policy.decide(4, Map.of("stock", 1.0), Map.of("demand", 6.0));
    assertThat(last.objective()).isCloseTo(Models.stockCost(4, 4, 1, 6), within(1e-9));
    assertThat(last.variables()).containsEntry("order", 5.0).containsEntry("stock.in", 1.0);
    Decision first = policy.decide(1, Map.of(), Map.of());
    assertThat(first.objective() + first.costToGo()).isCloseTo(OPTIMUM, within(1e-5));
    assertThatThrownBy(() -> policy.decide(2, Map.of("stock", 1.5), Map.of("demand", 1.0)))
        .hasMessageContaining("whole number");
    assertThatThrownBy(() -> policy.decide(2, Map.of(), Map.of()))
        .hasMessageContaining("'demand' has no value");
    assertThatThrownBy(() -> policy.decide(5, Map.of(), Map.of()))
        .hasMessageContaining("no stage 5");
  }

  @Test
  void showsTheDistributionThatTheAttitudePicks() {
    Policy policy =
        Dasddp.train(Models.newsvendor(Domain.NON_NEGATIVE), TrainingOptions.robust(1)).policy();
    assertThat(policy.distribution(2, Map.of("x", 12.0)))
        .containsExactly(new double[] {0.65, 0.35}, within(1e-9));
  }

  @Test
  void resumesWithNothingLost() {
    TrainingOptions options =
        TrainingOptions.neutral().withPolicyFile(folder.resolve("policy.json")).withResume(true);
    Result part = Dasddp.train(MODEL, options.withIterationLimit(2));
    Result rest = Dasddp.train(MODEL, options);
    assertThat(part.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(rest.history()).startsWith(part.history().toArray(Iteration[]::new));
    assertThat(rest.history().stream().map(Iteration::bound)).isSorted();
    assertThat(rest.status()).isEqualTo(Status.OPTIMAL);
    assertThat(rest.bound()).isCloseTo(OPTIMUM, within(1e-5));
    assertThat(Dasddp.train(MODEL, options).history()).hasSize(rest.history().size() + 1);
  }

  @Test
  void foreignAndDamagedFilesAreRefusedAndLeftAlone() throws IOException {
    Path file = folder.resolve("policy.json");
    TrainingOptions options = TrainingOptions.robust(1).withPolicyFile(file).withResume(true);
    Dasddp.train(MODEL, options);
    String good = Files.readString(file);
    assertRefused(file, good, Models.stock(3), options, "different model");
    assertRefused(file, good, MODEL, options.withAttitude(Attitude.ROBUST, 2), "radius = 1.0");
    assertRefused(
        file, good, MODEL, options.withSetting("wasserstein.norm", "2"), "wasserstein.norm");
    assertRefused(file, good.substring(0, good.length() / 2), MODEL, options, "damaged");
    assertRefused(
        file, good.replaceFirst("\"cost\":\\d", "\"cost\":77"), MODEL, options, "checksum");
    assertRefused(
        file,
        good.replace("\"formatVersion\":1", "\"formatVersion\":3"),
        MODEL,
        options,
        "version 3");
    assertRefused(file, "my notes", MODEL, options.withResume(false), "not a dasddp policy");
  }

  @Test
  void aFailedSaveLeavesTheLastGoodPolicyAndTheResult() throws IOException {
    Path file = folder.resolve("policy.json");
    TrainingOptions options = TrainingOptions.neutral().withPolicyFile(file).withResume(true);
    Dasddp.train(MODEL, options.withIterationLimit(1));
    String good = Files.readString(file);
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space");
    Files.createDirectories(folder.resolve(".policy.json.partial/blocked"));
    Result result = Dasddp.train(MODEL, options);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.notes()).anyMatch(note -> note.contains("not saved"));
    assertThat(file).hasContent(good);
  }

  @Test
  void aFileOfFormatVersion1OpensAndResumes() throws IOException {
    Path file =
        Files.copy(Path.of("src/test/resources/policy-v1.json"), folder.resolve("policy.json"));
    Model model = Models.stock(3);
    TrainingOptions options = TrainingOptions.robust(0.5).withRadiusSlope("stock", 0.1);
    Decision first = Dasddp.loadPolicy(model, file).decide(1, Map.of(), Map.of());
    Result resumed =
        Dasddp.train(model, options.withPolicyFile(file).withResume(true).withIterationLimit(1));
    assertThat(resumed.status()).isEqualTo(Status.OPTIMAL);
    assertThat(resumed.bound())
        .isCloseTo(Dasddp.train(model, options).bound(), within(1e-5))
        .isCloseTo(first.objective() + first.costToGo(), within(1e-5));
  }

  @Test
  void resumingNeedsAFile() {
    assertThatThrownBy(() -> Dasddp.train(MODEL, TrainingOptions.neutral().withResume(true)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("withPolicyFile");
  }

  @Test
  void aSweepComparesPoliciesOnTheSamePaths() {
    List<TrainingOptions> points =
        List.of(TrainingOptions.receptive(1), TrainingOptions.neutral(), TrainingOptions.robust(1));
    List<SweepPoint> sweep = Dasddp.sweep(MODEL, points, SamplePaths.all(MODEL));
    assertThat(sweep.stream().map(point -> point.result().bound()))
        .hasSize(3)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(sweep.get(1).simulation().mean()).isCloseTo(OPTIMUM, within(1e-9));
    assertThat(sweep).allMatch(point -> point.simulation().mean() >= OPTIMUM - 1e-9);
  }

  private static void assertRefused(
      Path file, String content, Model model, TrainingOptions options, String message)
      throws IOException {
    Files.writeString(file, content);
    assertThatThrownBy(() -> Dasddp.train(model, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
    assertThat(Files.readString(file)).isEqualTo(content);
  }
}
