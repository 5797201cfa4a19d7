package io.dasddp.cli.internal.instance;

import io.dasddp.interdiction.Horizon;
import picocli.CommandLine.Option;

/** The stages of an instance that is sampled. */
final class HorizonOptions {
  @Option(names = "--stages", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int stages = 3;

  @Option(
      names = "--outcomes",
      paramLabel = "N",
      description = "Outcomes of each stage after the first. Default: ${DEFAULT-VALUE}.")
  int outcomes = 10;

  @Option(
      names = "--budget",
      paramLabel = "B",
      description = "What each stage may spend on attacks. Default: 1.")
  double budget = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the sampling. Default: 0.")
  long seed;

  Horizon horizon() {
    return new Horizon(stages, outcomes, budget, seed);
  }
}
