package io.dasddp.cli.internal.instance;

import io.dasddp.cli.internal.console.Console;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dasddp generate}. */
@Command(description = "Make a random interdiction instance by the paper's recipes.")
public final class GenerateCommand implements Runnable {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = Destination.HELP)
  Path output = Path.of("");

  @Mixin GeneratorOptions generator = new GeneratorOptions();

  private final Console console;

  public GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Destination.of(output, List.of(), console).write(generator.instance());
  }
}
