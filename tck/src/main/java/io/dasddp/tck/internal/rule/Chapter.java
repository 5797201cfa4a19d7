package io.dasddp.tck.internal.rule;

import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.core.spi.Kind;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The part of the contract for one extension point.
 *
 * @param <P> the extension point
 * @param kind how its plugins are found
 * @param rules the rules for every plugin, and then its own
 */
public record Chapter<P extends Plugin>(Kind<P> kind, List<Rule<P>> rules) {
  /** Returns the chapter of an extension point whose plugins may declare some capabilities. */
  public static <P extends Plugin> Chapter<P> of(
      Kind<P> kind, Set<Capability> allowed, List<Rule<P>> own) {
    return new Chapter<>(
        kind, Stream.concat(PluginRules.of(kind.type(), allowed).stream(), own.stream()).toList());
  }

  /** Returns the rules, without those that need a model if the user gave none. */
  public List<Rule<P>> rulesFor(PluginUnderTest<P> subject) {
    return rules.stream().filter(rule -> !rule.onFile() || subject.file().isPresent()).toList();
  }
}
