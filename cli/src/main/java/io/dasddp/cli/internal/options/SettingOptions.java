package io.dasddp.cli.internal.options;

import io.dasddp.api.training.TrainingOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** Where to look for more plugins, and the settings of plugins. */
public final class SettingOptions {
  @Option(
      names = "--set",
      paramLabel = "PLUGIN.KEY=VALUE",
      description = "A setting that 'dasddp plugins' lists. Repeatable.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--plugin-path",
      paramLabel = "PATH",
      split = "${sys:path.separator}",
      hideParamSyntax = true,
      description = "More plugin jars, or folders of them. Repeatable.")
  List<Path> path = new ArrayList<>();

  public TrainingOptions applyTo(TrainingOptions options) {
    TrainingOptions result = options.withPluginPath(path);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      result = result.withSetting(setting.getKey(), setting.getValue());
    }
    return result;
  }
}
