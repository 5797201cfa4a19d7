package io.dasddp.tck.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.spi.Kind;
import io.dasddp.tck.AmbiguitySetContract;
import io.dasddp.tck.spi.Kit;
import io.dasddp.tck.spi.RuleVerdict;
import io.dasddp.tck.spi.RuleVerdict.Outcome;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class KitTest {
  @TempDir Path folder;
  private final List<RuleVerdict> verdicts = new ArrayList<>();

  /** Puts all mass on the worst outcome, which is the opposite of its job. */
  public static class Backwards extends Faulty implements AmbiguitySet {
    @Override
    public Oracle around(Distribution reference, Settings settings) {
      return (values, radius) -> {
        double[] p = new double[values.length];
        p[
                IntStream.range(0, p.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> values[i]))
                    .orElseThrow()] =
            1;
        return p;
      };
    }
  }

  /** A set that cannot run. */
  public static final class Unlicensed extends Backwards {
    @Override
    public Optional<String> whyUnusable(Settings settings) {
      return Optional.of("no licence");
    }
  }

  /** Runs the kit with one provider listed, and the shipped ones hidden. */
  private boolean run(String provider, Optional<String> id) throws IOException {
    try (URLClassLoader listing = Shipped.with(folder, Kind.AMBIGUITY, provider)) {
      ClassLoader alone =
          new ClassLoader(Shipped.LOADER) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
              return listing.findResources(name);
            }
          };
      return Kit.run(alone, id, Map.of(), Optional.empty(), verdicts::add);
    }
  }

  @Test
  void aFailureNamesTheRuleAndGivesASmallCounterexample() throws IOException {
    assertThat(run(Backwards.class.getName(), Optional.empty())).isFalse();
    assertThat(verdicts)
        .filteredOn(v -> v.outcome() == Outcome.FAILED)
        .singleElement()
        .satisfies(
            v -> {
              assertThat(v.toString())
                  .startsWith("FAILED    faulty breaks rule A3: ")
                  .contains("seed: ", "reference:", "values: [", "radius: ");
              assertThat(v.detail().lines()).hasSizeLessThan(12);
            });
    assertThat(verdicts).filteredOn(v -> v.outcome() == Outcome.UNCLAIMED).hasSize(2);
  }

  @Test
  void anUnusablePluginFailsOnlyWhenNamed() throws IOException {
    assertThat(run(Unlicensed.class.getName(), Optional.empty())).isTrue();
    assertThat(run(Unlicensed.class.getName(), Optional.of("Faulty"))).isFalse();
    assertThat(verdicts)
        .map(RuleVerdict::toString)
        .containsExactly("unusable  faulty: no licence", "unusable  faulty: no licence");
  }

  @Test
  void aProviderThatCannotBeLoadedFails() throws IOException {
    assertThat(run("com.example.Missing", Optional.empty())).isFalse();
    assertThat(verdicts)
        .singleElement()
        .asString()
        .contains("could not be loaded", "com.example.Missing");
  }

  @Test
  void anUnknownIdOrSettingIsRefused() {
    assertThatThrownBy(
            () ->
                Kit.run(
                    Shipped.LOADER, Optional.of("nope"), Map.of(), Optional.empty(), verdicts::add))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'nope'", "wasserstein");
    for (String name : List.of("norm", "nope.norm", "kl.norm")) {
      assertThatThrownBy(
              () ->
                  Kit.run(
                      Shipped.LOADER,
                      Optional.of("kl"),
                      Map.of(name, "1"),
                      Optional.empty(),
                      verdicts::add))
          .isInstanceOf(InvalidInputException.class);
    }
    assertThat(verdicts).isEmpty();
  }

  @Test
  void aJunitSubclassFailsTheSameRules() {
    List<DynamicTest> tests = adopt(new Backwards()).rules().toList();
    assertThat(
            tests.stream()
                .filter(KitTest::fails)
                .map(test -> test.getDisplayName().substring(0, 2)))
        .containsExactly("P4", "A3");
    assertThatThrownBy(adopt(new Unlicensed())::rules).hasMessage("faulty is unusable: no licence");
  }

  private static AmbiguitySetContract adopt(AmbiguitySet set) {
    return new AmbiguitySetContract() {
      @Override
      protected AmbiguitySet plugin() {
        return set;
      }
    };
  }

  private static boolean fails(DynamicTest test) {
    return catchThrowable(test.getExecutable()::execute) instanceof AssertionError;
  }

  @Test
  void theWrittenContractListsExactlyTheRules() throws IOException {
    List<String> written =
        Files.readAllLines(Path.of("../docs/contract.md")).stream()
            .filter(line -> line.matches("\\| [A-Z]\\d+ \\|.*"))
            .toList();
    assertThat(written)
        .containsExactlyElementsOf(
            Contract.CHAPTERS.stream()
                .flatMap(chapter -> chapter.rules().stream())
                .map(
                    rule ->
                        "| "
                            + rule.id()
                            + " | "
                            + rule.text()
                            + " |"
                            + (rule.claim() == null ? "" : " `" + rule.claim() + "`")
                            + " |")
                .distinct()
                .toList());
  }
}
