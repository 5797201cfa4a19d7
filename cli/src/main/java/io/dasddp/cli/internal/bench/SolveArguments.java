package io.dasddp.cli.internal.bench;

import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.options.AttitudeOptions;
import io.dasddp.cli.internal.options.Converters;
import io.dasddp.cli.internal.options.EngineOptions;
import io.dasddp.cli.internal.options.TreeSizeOption;
import io.dasddp.core.Dasddp;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;

/** One way to solve a model: options of {@code solve}, or the word {@code extensive} with some. */
final class SolveArguments {
  private boolean extensive;

  @Mixin AttitudeOptions attitude = new AttitudeOptions();
  @Mixin EngineOptions engine = new EngineOptions();
  @Mixin TreeSizeOption size = new TreeSizeOption();

  /** Parses the words. Of an option that is given twice, the later counts. */
  static SolveArguments of(List<String> words) {
    SolveArguments recipe = new SolveArguments();
    recipe.extensive = words.contains("extensive");
    return Converters.parse(
        recipe, words.stream().filter(word -> !word.matches("solve|extensive")).toList(), "solve");
  }

  TrainingOptions options() {
    return engine.applyTo(attitude.applyTo(TrainingOptions.neutral()));
  }

  List<Path> pluginPath() {
    return engine.applyTo(TrainingOptions.neutral()).pluginPath();
  }

  Result solve(Model model) {
    return extensive
        ? Dasddp.solveExtensiveForm(model, options(), size.limit())
        : Dasddp.train(model, options());
  }
}
