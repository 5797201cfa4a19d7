package io.dasddp.core.internal.discovery;

import io.dasddp.api.plugin.ExtensionPoint;
import io.dasddp.api.plugin.InstalledPlugin;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.spi.Catalog;
import io.dasddp.core.spi.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lists every plugin with the settings that some options give it. */
public final class Inventory {
  private record Installed(Plugin plugin, Settings settings, Catalog catalog)
      implements InstalledPlugin {
    @Override
    public String origin() {
      return Catalog.origin(plugin);
    }

    @Override
    public Optional<String> whyUnusable() {
      return catalog.whyUnusable(plugin, settings);
    }
  }

  private Inventory() {}

  public static List<ExtensionPoint> of(TrainingOptions options) {
    Chooser chooser = new Chooser(options);
    List<ExtensionPoint> all = new ArrayList<>();
    for (Kind<?> kind : Kind.ALL) {
      all.add(
          new ExtensionPoint(
              kind.name(),
              kind.type(),
              installed(chooser, chooser.catalog().all(kind)),
              List.copyOf(chooser.catalog().failures(kind))));
    }
    all.add(
        new ExtensionPoint(
            "engine", Plugin.class, installed(chooser, List.of(new EngineSettings())), List.of()));
    return List.copyOf(all);
  }

  private static List<InstalledPlugin> installed(Chooser chooser, List<? extends Plugin> plugins) {
    return plugins.stream()
        .<InstalledPlugin>map(
            plugin ->
                new Installed(plugin, chooser.configure(plugin).settings(), chooser.catalog()))
        .toList();
  }
}
