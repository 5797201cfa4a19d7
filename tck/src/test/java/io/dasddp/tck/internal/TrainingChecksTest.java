package io.dasddp.tck.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dasddp.api.SolverException;
import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Training stops on a plugin that is seen to break a rule. */
public class TrainingChecksTest {
  @TempDir Path folder;

  /** Loses a thousandth of the mass. */
  public static final class Leaky extends Faulty implements AmbiguitySet {
    @Override
    public Oracle around(Distribution reference, Settings settings) {
      return (values, radius) ->
          Arrays.stream(reference.probabilities()).map(p -> 0.999 * p).toArray();
    }
  }

  /** Answers only the first question well, and gives the reference from then on. */
  public static final class Tiring extends Faulty implements AmbiguitySet {
    @Override
    public Oracle around(Distribution reference, Settings settings) {
      AtomicBoolean tired = new AtomicBoolean();
      return (values, radius) ->
          tired.getAndSet(true) ? reference.probabilities() : new double[] {1, 0, 0, 0};
    }
  }

  private void assertStops(
      Kind<?> kind, Class<?> provider, TrainingOptions options, String... words)
      throws IOException {
    Path model = Shipped.vendor(folder);
    Shipped.with(folder, kind, provider.getName()).close();
    TrainingOptions found =
        options
            .withPluginPath(List.of(folder))
            .withSetting("engine.dump-folder", folder.toString());
    assertThatThrownBy(() -> Dasddp.train(Dasddp.read(model, found, warning -> {}), found))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aResultThatIsNoDistribution() throws IOException {
    assertStops(
        Kind.AMBIGUITY,
        Leaky.class,
        TrainingOptions.robust(1).withAmbiguity("faulty"),
        "the ambiguity set faulty breaks rule A1",
        "sum to 0.999");
  }

  @Test
  void aResultThatTheReferenceBeats() throws IOException {
    assertStops(
        Kind.AMBIGUITY,
        KitTest.Backwards.class,
        TrainingOptions.robust(1).withAmbiguity("faulty"),
        "breaks rule A3",
        "the reference has");
  }

  @Test
  void aResultThatAnEarlierOneBeats() throws IOException {
    assertStops(
        Kind.AMBIGUITY,
        Tiring.class,
        TrainingOptions.robust(1).withAmbiguity("faulty"),
        "breaks rule A3",
        "an earlier result has");
  }

  @Test
  void aCutAboveAKnownValue() throws IOException {
    assertStops(
        Kind.CUTS,
        ModelFaults.Raised.class,
        TrainingOptions.neutral().withCuts("faulty"),
        "stage 2, outcome",
        "the cut family faulty breaks rule C2");
  }
}
