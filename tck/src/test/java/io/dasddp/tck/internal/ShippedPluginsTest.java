package io.dasddp.tck.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.spi.Catalog;
import io.dasddp.core.spi.Kind;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.spi.Kit;
import io.dasddp.tck.spi.RuleVerdict;
import io.dasddp.tck.spi.RuleVerdict.Outcome;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedPluginsTest {
  static Stream<String> ids() {
    return Contract.CHAPTERS.stream()
        .flatMap(chapter -> Shipped.CATALOG.all(chapter.kind()).stream())
        .filter(
            plugin ->
                plugin.whyUnusable(Settings.defaults(plugin)).isEmpty()
                    || plugin instanceof MilpBackend)
        .map(Plugin::id);
  }

  @Test
  void discoveryFindsThem() {
    assertThat(ids())
        .contains(
            "highs",
            "scip",
            "wasserstein",
            "kl",
            "benders",
            "lagrangian",
            "C",
            "R",
            "S",
            "D",
            "reference",
            "extreme",
            "stall");
  }

  @ParameterizedTest
  @MethodSource("ids")
  void passesTheKit(String id) {
    assertPasses(id, Map.of());
  }

  @Test
  void setsPassUnderOtherSettings() {
    assertPasses("wasserstein", Map.of("wasserstein.norm", "2"));
    assertPasses("wasserstein", Map.of("wasserstein.norm", "inf"));
    assertPasses("moment", Map.of("moment.second-min", "0.8", "moment.second-max", "1.2"));
  }

  @Test
  void theStallRulePassesWhenItIsOn() {
    assertPasses("stall", Map.of("stall.iterations", "3"));
  }

  /** The rules without a model have run above, so only those that use it run here. */
  @ParameterizedTest
  @ValueSource(
      strings = {"highs", "wasserstein", "benders", "lifted", "S", "historical", "demands"})
  void passesOnAModel(String id, @TempDir Path folder) throws IOException {
    Optional<Path> model = Optional.of(Shipped.vendor(folder));
    Path paths = Files.writeString(folder.resolve("paths.csv"), "demand\n3\n10\n");
    try (URLClassLoader loader = Shipped.with(folder, Kind.SECTION, "")) {
      Map<String, String> settings = Map.of("historical.file", paths.toString());
      assertThat(
              Contract.CHAPTERS.stream()
                  .flatMap(chapter -> onModel(chapter, id, settings, loader, model)))
          .isNotEmpty()
          .containsOnly("passed");
    }
  }

  private static <P extends Plugin> Stream<String> onModel(
      Chapter<P> chapter,
      String id,
      Map<String, String> settings,
      ClassLoader loader,
      Optional<Path> model) {
    return new Catalog(loader)
        .all(chapter.kind()).stream()
            .filter(plugin -> plugin.id().equals(id))
            .flatMap(
                plugin ->
                    chapter.rules().stream()
                        .filter(rule -> rule.onFile() || rule.id().matches("[DR].*"))
                        .map(
                            rule ->
                                rule.failure(new PluginUnderTest<>(plugin, settings, loader, model))
                                    .orElse("passed")));
  }

  private static void assertPasses(String id, Map<String, String> settings) {
    List<RuleVerdict> verdicts = new ArrayList<>();
    boolean passed =
        Kit.run(Shipped.LOADER, Optional.of(id), settings, Optional.empty(), verdicts::add);
    assertThat(verdicts)
        .filteredOn(v -> v.outcome() == Outcome.FAILED || v.outcome() == Outcome.UNUSABLE)
        .isEmpty();
    assertThat(verdicts).hasSizeGreaterThan(4);
    assertThat(passed).isTrue();
  }
}
