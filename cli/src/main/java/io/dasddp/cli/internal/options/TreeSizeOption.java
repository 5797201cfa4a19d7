package io.dasddp.cli.internal.options;

import picocli.CommandLine.Option;

/** How large a deterministic equivalent may be. */
public final class TreeSizeOption {
  @Option(
      names = "--max-size",
      paramLabel = "N",
      description =
          "The most columns, rows and matrix entries together. Default: ${DEFAULT-VALUE}.")
  int limit = 20_000_000;

  public int limit() {
    return limit;
  }
}
