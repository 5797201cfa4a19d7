package io.dasddp.cli.internal.plugins;

import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.Text;
import io.dasddp.cli.internal.options.PluginOptions;
import io.dasddp.core.internal.discovery.Chooser;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.spi.Catalog;
import io.dasddp.core.spi.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dasddp plugins}. */
@Command(description = "List every plugin, its settings and origin, and whether it can run here.")
public final class PluginsCommand implements Runnable {
  @Mixin PluginOptions options = new PluginOptions();

  private final Console console;

  public PluginsCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Chooser chooser = new Chooser(options.applyTo(TrainingOptions.neutral()));
    for (Kind<?> kind : Kind.ALL) {
      console.print(kind.name().toUpperCase(Locale.ROOT));
      List<? extends Plugin> plugins = chooser.catalog().all(kind);
      for (Plugin plugin : plugins) {
        describe(chooser, plugin);
        if (plugins.stream().filter(other -> other.id().equalsIgnoreCase(plugin.id())).count()
            > 1) {
          detail("UNUSABLE: another plugin has the same id; remove all but one");
        }
      }
      if (plugins.isEmpty()) {
        console.print("  none found");
      }
      chooser.catalog().failures(kind).forEach(why -> console.print("  NOT LOADED: " + why));
      console.print("");
    }
    console.print("ENGINE");
    describe(chooser, new EngineSettings());
  }

  private void describe(Chooser chooser, Plugin plugin) {
    Settings settings = chooser.configure(plugin).settings();
    Optional<String> unusable = chooser.catalog().whyUnusable(plugin, settings);
    console.print("  " + plugin.id() + ": " + plugin.description());
    detail(
        "from "
            + Catalog.origin(plugin)
            + ", priority "
            + plugin.priority()
            + (unusable.isEmpty() && plugin instanceof MilpBackend backend
                ? ", version " + backend.version(settings)
                : ""));
    unusable.ifPresent(why -> detail("UNUSABLE: " + why));
    if (!plugin.capabilities().isEmpty()) {
      detail(
          plugin.capabilities().stream()
              .sorted()
              .map(capability -> Text.word(capability).replace('_', '-'))
              .collect(Collectors.joining(", ", "capabilities: ", "")));
    }
    for (Setting<?> setting : plugin.settings()) {
      String key = setting.key();
      detail(
          "%s.%s=%s  (%s)\n    %s"
              .formatted(
                  plugin.id(),
                  key,
                  settings.asMap().get(key),
                  setting.allowed(),
                  setting.description()));
    }
  }

  private void detail(String text) {
    console.print(text.indent(6));
  }
}
