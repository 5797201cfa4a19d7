package io.dasddp.cli.internal.options;

import io.dasddp.api.training.Preset;
import io.dasddp.api.training.TrainingOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The plugins and their settings: all that reading a model needs. */
public final class PluginOptions {
  @Option(
      names = "--preset",
      paramLabel = "paper",
      description = "Use the paper's recipe and formulations as printed.")
  Preset preset = Preset.DEFAULT;

  @Option(
      names = "--set",
      paramLabel = "PLUGIN.KEY=VALUE",
      description = "A setting that 'dasddp plugins' lists. Repeatable.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Mixin PluginPathOption pluginPath = new PluginPathOption();

  public TrainingOptions applyTo(TrainingOptions options) {
    TrainingOptions result = options.withPreset(preset).withPluginPath(pluginPath.path());
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      result = result.withSetting(setting.getKey(), setting.getValue());
    }
    return result;
  }
}
