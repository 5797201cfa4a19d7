package io.dasddp.tck.spi;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.core.spi.Catalog;
import io.dasddp.tck.internal.Contract;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.Inapplicable;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Rule;
import io.dasddp.tck.internal.training.Training;
import io.dasddp.tck.spi.RuleVerdict.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Runs the contract on the plugins that a class loader offers. */
public final class Kit {
  private final Catalog catalog;
  private final Optional<String> id;
  private final Map<String, String> settings;
  private final Optional<Path> model;
  private final Consumer<RuleVerdict> verdicts;
  private boolean passed = true;

  private Kit(
      ClassLoader loader,
      Optional<String> id,
      Map<String, String> settings,
      Optional<Path> model,
      Consumer<RuleVerdict> verdicts) {
    this.model = model;
    this.catalog = new Catalog(loader);
    this.id = id;
    this.settings = settings;
    this.verdicts = verdicts;
  }

  /**
   * Checks the plugins with one id, or all of the kinds that the contract covers.
   *
   * @param settings by {@code ID.KEY}
   * @param model a file of the user's to check them on as well
   * @param verdicts takes each result as soon as it is known, on the calling thread
   * @return whether no rule failed, every provider could be loaded, and a named plugin is usable
   *     and fits the model
   * @throws InvalidInputException if the id or a setting is unknown
   */
  public static boolean run(
      ClassLoader loader,
      Optional<String> id,
      Map<String, String> settings,
      Optional<Path> model,
      Consumer<RuleVerdict> verdicts) {
    Kit kit = new Kit(loader, id, settings, model, verdicts);
    id.ifPresent(kit::requireKnown);
    settings.keySet().forEach(kit::requireKnownSetting);
    Contract.CHAPTERS.forEach(kit::check);
    return kit.passed;
  }

  private void requireKnown(String name) {
    List<String> ids =
        Contract.CHAPTERS.stream()
            .flatMap(chapter -> catalog.all(chapter.kind()).stream())
            .map(Plugin::id)
            .toList();
    if (ids.stream().noneMatch(name::equalsIgnoreCase)) {
      throw new InvalidInputException(
          "the kit has no rules for a plugin '"
              + name
              + "'; choose from "
              + String.join(", ", ids)
              + Contract.CHAPTERS.stream()
                  .flatMap(chapter -> catalog.failures(chapter.kind()).stream())
                  .map(failure -> "\n  not loaded: " + failure)
                  .collect(Collectors.joining()));
    }
  }

  private void requireKnownSetting(String name) {
    int dot = name.indexOf('.');
    if (dot < 1) {
      throw new InvalidInputException(
          "the setting '" + name + "' names no plugin; write it as PLUGIN.KEY");
    }
    if (model.isEmpty() || !Training.isEngineSetting(name)) {
      requireKnown(name.substring(0, dot));
    }
  }

  private <P extends Plugin> void check(Chapter<P> chapter) {
    if (id.isEmpty()) {
      String kind = chapter.kind().name();
      for (String failure : catalog.failures(chapter.kind())) {
        report(
            new RuleVerdict(
                kind, "", Outcome.FAILED, "a listed " + kind + " could not be loaded: " + failure));
      }
    }
    for (P plugin : catalog.all(chapter.kind())) {
      if (id.map(plugin.id()::equalsIgnoreCase).orElse(true)) {
        check(chapter, new PluginUnderTest<>(plugin, settings, catalog.loader(), model));
      }
    }
  }

  private <P extends Plugin> void check(Chapter<P> chapter, PluginUnderTest<P> subject) {
    P plugin = subject.plugin();
    Optional<String> unusable = catalog.whyUnusable(plugin, subject.settings());
    if (unusable.isPresent()) {
      report(new RuleVerdict(plugin.id(), "", Outcome.UNUSABLE, unusable.get()));
      return;
    }
    chapter.rulesFor(subject).forEach(rule -> report(verdict(rule, subject)));
  }

  private static <P extends Plugin> RuleVerdict verdict(Rule<P> rule, PluginUnderTest<P> subject) {
    String plugin = subject.plugin().id();
    if (!rule.appliesTo(subject.plugin())) {
      return new RuleVerdict(plugin, rule.toString(), Outcome.UNCLAIMED, "");
    }
    try {
      Optional<String> failure = rule.failure(subject);
      return new RuleVerdict(
          plugin,
          rule.toString(),
          failure.isPresent() ? Outcome.FAILED : Outcome.PASSED,
          failure.orElse(""));
    } catch (Inapplicable e) {
      return new RuleVerdict(
          plugin, rule.toString(), Outcome.SKIPPED, String.valueOf(e.getMessage()));
    }
  }

  private void report(RuleVerdict verdict) {
    passed &=
        switch (verdict.outcome()) {
          case PASSED, UNCLAIMED -> true;
          case SKIPPED, UNUSABLE -> id.isEmpty();
          case FAILED -> false;
        };
    verdicts.accept(verdict);
  }
}
