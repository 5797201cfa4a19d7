package io.dasddp.cli.internal.instance;

import io.dasddp.api.InvalidInputException;
import io.dasddp.cli.internal.options.Converters;
import io.dasddp.interdiction.Amount;
import io.dasddp.interdiction.Interdiction;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The paper's recipes for random instances, with their options. */
public final class GeneratorOptions {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "max-flow, facilities, or failing-attacks (two stages).")
  String problem = "";

  @Mixin HorizonOptions horizon = new HorizonOptions();

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "Rows of the grid. Default: ${DEFAULT-VALUE}.")
  int rows = 7;

  @Option(
      names = "--columns",
      paramLabel = "N",
      description = "Columns of the grid. Default: ${DEFAULT-VALUE}.")
  int columns = 5;

  @Option(
      names = "--interdictable",
      paramLabel = "SHARE",
      description = "The share of inner arcs that can be attacked. Default: ${DEFAULT-VALUE}.")
  double interdictable = 0.8;

  @Option(
      names = "--min-capacity",
      paramLabel = "C",
      description = "Capacities are uniform from this. Default: 30.")
  double minCapacity = 30;

  @Option(
      names = "--max-capacity",
      paramLabel = "C",
      description = "Capacities are uniform up to this. Default: 60.")
  double maxCapacity = 60;

  @Option(names = "--facilities", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int facilities = 10;

  @Option(names = "--customers", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int customers = 20;

  GeneratorOptions() {}

  /** Writes the instance that some arguments of {@code generate} describe. */
  public static void write(List<String> arguments, Path file) {
    Converters.parse(new GeneratorOptions(), arguments, "generate").instance().save(file);
  }

  Interdiction instance() {
    return switch (problem) {
      case "max-flow" -> {
        refuse("--facilities", "--customers");
        yield Interdiction.randomGrid(
            rows,
            columns,
            interdictable,
            Amount.uniform(minCapacity, maxCapacity),
            horizon.horizon());
      }
      case "facilities" -> {
        refuse("--rows", "--columns", "--interdictable", "--min-capacity", "--max-capacity");
        yield Interdiction.randomFacilities(facilities, customers, horizon.horizon());
      }
      case "failing-attacks" -> {
        refuse("--facilities", "--customers", "--stages", "--min-capacity", "--max-capacity");
        yield Interdiction.randomFailingAttacks(
            rows, columns, interdictable, horizon.outcomes, horizon.budget, horizon.seed);
      }
      default ->
          throw new InvalidInputException(
              "there is no problem '"
                  + problem
                  + "'; choose from max-flow, facilities, failing-attacks");
    };
  }

  private void refuse(String... options) {
    Misplaced.refuse(spec, "for " + problem, options);
  }
}
