package io.dasddp.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where to look for more plugins. */
public final class PluginPathOption {
  @Option(
      names = "--plugin-path",
      paramLabel = "PATH",
      split = "${sys:path.separator}",
      hideParamSyntax = true,
      description = "More plugin jars, or folders of them. Repeatable.")
  List<Path> path = new ArrayList<>();

  public List<Path> path() {
    return List.copyOf(path);
  }
}
