package io.dasddp.tck.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the shipped samplers send the paths. */
public class SamplersTest {
  /** Stock follows the random level, and is then paid for. */
  private static final Model LEVELS =
      Model.minimize("levels")
          .stage(stage -> stage.outgoing("stock", Domain.continuous(0, 0)))
          .stage(
              stage -> {
                Variable stock = stage.outgoing("stock", Domain.continuous(0, 30));
                stage.constraint("level", stock.equalTo(stage.random("level", 0, 10, 20, 30)));
                stage.objective(stock);
              })
          .stage(stage -> stage.objective(stage.incoming("stock")))
          .build();

  /** The stock at which each cut of the last stage was asked for. */
  private static final List<Double> VISITED = Collections.synchronizedList(new ArrayList<>());

  @TempDir Path folder;

  /** Benders cuts that take notes. */
  public static final class Noting extends FaultyCuts.Spoilt {
    public Noting() {
      super(
          (sub, state) -> {
            if (sub.stateDomains().get(0).upper() > 0) {
              VISITED.add(state[0]);
            }
            return sub.tangent(state);
          });
    }
  }

  private Result train(TrainingOptions options, String sampler) throws IOException {
    Shipped.with(folder, Kind.CUTS, Noting.class.getName()).close();
    VISITED.clear();
    return Dasddp.train(
        LEVELS,
        options
            .withPluginPath(List.of(folder))
            .withIterationLimit(3)
            .withCuts("faulty")
            .withSetting("engine.method", "textbook")
            .withSetting("engine.sampler", sampler));
  }

  /** A radius of 15 moves all mass to the highest level. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theExtremeSamplerGoesToTheWorstCase(long seed) throws IOException {
    Result result =
        train(
            TrainingOptions.robust(15).withSeed(seed).withSetting("extreme.even", "0.001"),
            "extreme");
    assertThat(VISITED).startsWith(30.0);
    assertThat(result.bound()).isCloseTo(60, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"8, 10", "-3, 0", "21, 20"})
  void theHistoricalSamplerTakesTheNearestOutcome(String recorded, double nearest)
      throws IOException {
    Path paths =
        Files.writeString(folder.resolve("paths.csv"), "level,year\n" + recorded + ",1999\n");
    Result result =
        train(
            TrainingOptions.neutral().withSetting("historical.file", paths.toString()),
            "historical");
    assertThat(VISITED).startsWith(nearest);
    assertThat(result.bound()).isCloseTo(30, within(1e-6));
    assertThat(result.notes()).anyMatch(note -> note.contains("'year'"));
  }

  @Test
  void aSamplerThatCannotRunIsRefused() {
    assertThatThrownBy(() -> train(TrainingOptions.neutral(), "historical"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("set historical.file");
    assertThatThrownBy(
            () ->
                train(
                    TrainingOptions.neutral().withSetting("historical.file", "none.csv"),
                    "historical"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("none.csv");
    assertThatThrownBy(() -> train(TrainingOptions.neutral(), "other"))
        .hasMessageContaining("choose from reference, extreme, historical");
  }
}
