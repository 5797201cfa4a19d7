package io.dasddp.tck.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.dasddp.api.plugin.Plugin;
import io.dasddp.tck.spi.Kit;
import io.dasddp.tck.spi.RuleVerdict;
import io.dasddp.tck.spi.RuleVerdict.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedPluginsTest {
  static Stream<String> ids() {
    return Contract.CHAPTERS.stream()
        .flatMap(chapter -> Shipped.CATALOG.all(chapter.kind()).stream())
        .map(Plugin::id);
  }

  @Test
  void discoveryFindsThem() {
    assertThat(ids())
        .contains(
            "highs", "scip", "wasserstein", "kl", "benders", "lagrangian", "C", "R", "S", "D");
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

  private static void assertPasses(String id, Map<String, String> settings) {
    List<RuleVerdict> verdicts = new ArrayList<>();
    boolean passed = Kit.run(Shipped.LOADER, Optional.of(id), settings, verdicts::add);
    assertThat(verdicts)
        .filteredOn(v -> v.outcome() == Outcome.FAILED || v.outcome() == Outcome.UNUSABLE)
        .isEmpty();
    assertThat(verdicts).hasSizeGreaterThan(10);
    assertThat(passed).isTrue();
  }
}
