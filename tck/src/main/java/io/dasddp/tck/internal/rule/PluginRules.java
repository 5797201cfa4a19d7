package io.dasddp.tck.internal.rule;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The rules that hold for a plugin of any kind. */
final class PluginRules {
  private PluginRules() {}

  static <P extends Plugin> List<Rule<P>> of(Class<P> type, Set<Capability> allowed) {
    return List.of(
        new Rule<>(
            "P1",
            "The id is letters, digits and hyphens, and the description is one line.",
            subject -> identity(subject.plugin())),
        new Rule<>(
            "P2",
            "Settings have distinct keys and descriptions.",
            subject -> settings(subject.plugin())),
        new Rule<>(
            "P3",
            "Every capability declared belongs to the plugin's extension point.",
            subject -> capabilities(subject.plugin(), allowed)),
        new Rule<>(
            "P4",
            "The provider is a public class with a public constructor without arguments, listed in META-INF/services.",
            subject -> registration(subject, type)));
  }

  private static void identity(Plugin plugin) {
    require(plugin.id().matches("[A-Za-z0-9-]+"), "the id is '%s'", plugin.id());
    String description = plugin.description();
    require(
        !description.isBlank() && description.lines().count() == 1,
        "the description is '%s'",
        description);
  }

  private static void settings(Plugin plugin) {
    Set<String> keys = new HashSet<>();
    Set<String> descriptions = new HashSet<>(Set.of(""));
    for (Setting<?> setting : plugin.settings()) {
      require(keys.add(setting.key()), "the key '%s' is listed twice", setting.key());
      require(
          descriptions.add(setting.description().strip()),
          "the setting '%s' has no description of its own",
          setting.key());
    }
  }

  private static void capabilities(Plugin plugin, Set<Capability> allowed) {
    for (Capability capability : plugin.capabilities()) {
      require(
          allowed.contains(capability),
          "it declares %s, but may declare only %s",
          capability,
          new TreeSet<>(allowed));
    }
  }

  private static void registration(PluginUnderTest<?> subject, Class<?> type) {
    Class<?> provider = subject.plugin().getClass();
    require(
        Modifier.isPublic(provider.getModifiers())
            && Stream.of(provider.getConstructors()).anyMatch(c -> c.getParameterCount() == 0),
        "%s is not public, or lacks that constructor",
        provider.getName());
    String file = "META-INF/services/" + type.getName();
    require(
        subject
            .loader()
            .resources(file)
            .flatMap(PluginRules::entries)
            .anyMatch(provider.getName()::equals),
        "add the line %s to the resource %s",
        provider.getName(),
        file);
  }

  private static Stream<String> entries(URL file) {
    try (InputStream in = file.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
