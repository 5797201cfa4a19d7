package io.dasddp.cli.internal.options;

import io.dasddp.api.Preset;
import io.dasddp.api.training.TrainingOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The plugins, their settings and the preset: all that reading a model needs. */
public final class PluginOptions {
  @Option(
      names = "--preset",
      paramLabel = "paper",
      description = "Use the paper's recipe and formulations as printed.")
  Preset preset = Preset.DEFAULT;

  @Mixin SettingOptions settings = new SettingOptions();

  public TrainingOptions applyTo(TrainingOptions options) {
    return settings.applyTo(options.withPreset(preset));
  }
}
