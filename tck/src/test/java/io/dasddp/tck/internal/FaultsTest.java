package io.dasddp.tck.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.dasddp.api.plugin.Plugin;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Rule;
import io.dasddp.tck.internal.rule.Watchdog;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FaultsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("io.dasddp.tck.internal.Fault#all")
  void isCaughtWithItsRulesMessage(Fault fault) throws IOException {
    check(
        Contract.CHAPTERS.stream()
            .filter(c -> c.kind().type().isInstance(fault.plugin()))
            .findFirst()
            .orElseThrow(),
        fault);
  }

  private <P extends Plugin> void check(Chapter<P> chapter, Fault fault) throws IOException {
    Rule<P> rule =
        chapter.rules().stream().filter(r -> r.id().equals(fault.rule())).findFirst().orElseThrow();
    P plugin = chapter.kind().type().cast(fault.plugin());
    assertThat(rule.appliesTo(plugin)).isTrue();
    Class<?> provider = plugin.getClass();
    Optional<Path> model = rule.onFile() ? Optional.of(Shipped.vendor(folder)) : Optional.empty();
    Watchdog watchdog =
        fault.finding().contains("had not ended") ? new Watchdog(0.1) : new Watchdog();
    try (URLClassLoader loader =
        Shipped.with(
            folder,
            chapter.kind(),
            Modifier.isPublic(provider.getModifiers()) ? provider.getName() : "")) {
      assertThat(
              rule.failure(new PluginUnderTest<>(plugin, Map.of(), loader, model, watchdog))
                  .orElse("it passed"))
          .startsWith(plugin.id() + " breaks rule " + rule.id() + ": " + rule.text())
          .contains(fault.finding());
    }
  }

  @Test
  void everyRuleHasAFault() {
    assertThat(Fault.all().stream().map(Fault::rule))
        .hasSameElementsAs(
            Contract.CHAPTERS.stream()
                .flatMap(chapter -> chapter.rules().stream())
                .map(Rule::id)
                .toList());
  }
}
