package io.dasddp.cli.internal.plugins;

import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.plugin.ExtensionPoint;
import io.dasddp.api.plugin.InstalledPlugin;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.options.PluginOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.io.text.Text;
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
    List<ExtensionPoint> points = Dasddp.plugins(options.applyTo(TrainingOptions.neutral()));
    for (int k = 0; k < points.size(); k++) {
      console.print((k == 0 ? "" : "\n") + points.get(k).name().toUpperCase(Locale.ROOT));
      list(points.get(k));
    }
  }

  private void list(ExtensionPoint point) {
    for (InstalledPlugin found : point.plugins()) {
      describe(found);
      String id = found.plugin().id();
      if (point.plugins().stream().filter(other -> other.plugin().id().equalsIgnoreCase(id)).count()
          > 1) {
        detail("UNUSABLE: another plugin has the same id; remove all but one");
      }
    }
    if (point.plugins().isEmpty()) {
      console.print("  none found");
    }
    point.failures().forEach(why -> console.print("  NOT LOADED: " + why));
  }

  private void describe(InstalledPlugin found) {
    Plugin plugin = found.plugin();
    Settings settings = found.settings();
    Optional<String> unusable = found.whyUnusable();
    console.print("  " + plugin.id() + ": " + plugin.description());
    detail(
        "from "
            + found.origin()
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
