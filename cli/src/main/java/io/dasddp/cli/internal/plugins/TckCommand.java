package io.dasddp.cli.internal.plugins;

import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.ExitCode;
import io.dasddp.cli.internal.options.SettingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.Catalog;
import io.dasddp.io.text.Text;
import io.dasddp.tck.spi.Kit;
import io.dasddp.tck.spi.RuleVerdict;
import io.dasddp.tck.spi.RuleVerdict.Outcome;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dasddp tck}. */
@Command(description = "Check plugins against the numbered rules of the contract.")
public final class TckCommand implements Callable<Integer> {
  @Option(names = "--plugin", paramLabel = "ID", description = "Check only this plugin.")
  @Nullable String plugin;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Also check on this model of your own.")
  @Nullable Path model;

  @Mixin SettingOptions settings = new SettingOptions();

  @Option(names = "--quiet", description = "Hide the rules that pass or are not claimed.")
  boolean quiet;

  private final Console console;
  private final Map<Outcome, Integer> totals = new EnumMap<>(Outcome.class);

  public TckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    TrainingOptions options = settings.applyTo(TrainingOptions.neutral());
    Catalog catalog = Catalog.of(options.pluginPath());
    // A file that cannot be read is bad input, unless it is the reader that is on trial.
    if (model != null && !Dasddp.reader(model, options).id().equalsIgnoreCase(plugin)) {
      Dasddp.open(model, options, console::warn);
    }
    boolean passed =
        Kit.run(
            catalog.loader(),
            Optional.ofNullable(plugin),
            options.settings(),
            Optional.ofNullable(model),
            this::show);
    console.print(
        totals.entrySet().stream()
            .map(total -> total.getValue() + " " + Text.word(total.getKey()))
            .collect(Collectors.joining(", ", passed ? "PASSED: " : "FAILED: ", "")));
    return passed ? ExitCode.OK : ExitCode.FAILURE;
  }

  private void show(RuleVerdict verdict) {
    totals.merge(verdict.outcome(), 1, Integer::sum);
    if (!quiet || (verdict.outcome() != Outcome.PASSED && verdict.outcome() != Outcome.UNCLAIMED)) {
      console.print(verdict.toString());
    }
  }
}
