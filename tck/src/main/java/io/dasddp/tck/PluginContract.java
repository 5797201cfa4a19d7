package io.dasddp.tck;

import io.dasddp.api.plugin.Plugin;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the numbered rules of one extension point as JUnit 5 tests, one test for each rule that
 * applies. Extend one of its subclasses. An unusable plugin fails; it is never skipped.
 *
 * @param <P> the extension point
 */
public abstract class PluginContract<P extends Plugin> {
  private final Chapter<P> chapter;

  PluginContract(Chapter<P> chapter) {
    this.chapter = chapter;
  }

  /** Returns the plugin to check. */
  protected abstract P plugin();

  /** Returns the settings to check it with, by key without the plugin's id. By default, none. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** Returns a model of your own to check it on as well. By default, none. */
  protected Optional<Path> modelFile() {
    return Optional.empty();
  }

  /** Returns the tests. JUnit calls this. */
  @TestFactory
  public final Stream<DynamicTest> rules() {
    P plugin = plugin();
    Map<String, String> named = new HashMap<>();
    settings().forEach((key, value) -> named.put(plugin.id() + "." + key, value));
    PluginUnderTest<P> subject =
        new PluginUnderTest<>(plugin, named, getClass().getClassLoader(), modelFile());
    plugin
        .whyUnusable(subject.settings())
        .ifPresent(reason -> fail(plugin.id() + " is unusable: " + reason));
    return chapter.rulesFor(subject).stream()
        .filter(rule -> rule.appliesTo(plugin))
        .map(
            rule ->
                DynamicTest.dynamicTest(
                    rule.toString(), () -> rule.failure(subject).ifPresent(PluginContract::fail)));
  }

  private static void fail(String message) {
    throw new AssertionError(message);
  }
}
