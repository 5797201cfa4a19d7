package io.dasddp.cli.internal.plugins;

import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.ExitCode;
import io.dasddp.cli.internal.options.SettingOptions;
import io.dasddp.core.spi.Catalog;
import io.dasddp.io.text.Text;
import io.dasddp.tck.spi.Kit;
import io.dasddp.tck.spi.RuleVerdict;
import io.dasddp.tck.spi.RuleVerdict.Outcome;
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

  @Mixin SettingOptions settings = new SettingOptions();

  @Option(names = "--quiet", description = "Show only failures, unusable plugins and the totals.")
  boolean quiet;

  private final Console console;
  private final Map<Outcome, Integer> totals = new EnumMap<>(Outcome.class);

  public TckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    TrainingOptions options = settings.applyTo(TrainingOptions.neutral());
    boolean passed =
        Kit.run(
            Catalog.of(options.pluginPath()).loader(),
            Optional.ofNullable(plugin),
            options.settings(),
            this::show);
    console.print(
        totals.entrySet().stream()
            .map(total -> total.getValue() + " " + Text.word(total.getKey()))
            .collect(Collectors.joining(", ", passed ? "PASSED: " : "FAILED: ", "")));
    return passed ? ExitCode.OK : ExitCode.FAILURE;
  }

  private void show(RuleVerdict verdict) {
    totals.merge(verdict.outcome(), 1, Integer::sum);
    if (!quiet || verdict.outcome() == Outcome.FAILED || verdict.outcome() == Outcome.UNUSABLE) {
      console.print(verdict.toString());
    }
  }
}
