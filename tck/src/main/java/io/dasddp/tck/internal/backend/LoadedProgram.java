package io.dasddp.tck.internal.backend;

import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A program loaded into the backend under test, for one trial.
 *
 * @param trial the trial
 * @param program what was loaded
 * @param model the backend's model of it
 */
record LoadedProgram(Trial trial, LinearProgram program, MilpModel model) {
  /** Returns a check that runs on a drawn program in each of some trials. */
  static Consumer<PluginUnderTest<MilpBackend>> repeat(
      int trials, Function<Trial, LinearProgram> draw, Consumer<LoadedProgram> check) {
    return subject -> Trial.repeat(trials, once(subject, draw, check));
  }

  static Consumer<Trial> once(
      PluginUnderTest<MilpBackend> subject,
      Function<Trial, LinearProgram> draw,
      Consumer<LoadedProgram> check) {
    return trial -> {
      LinearProgram program = draw.apply(trial);
      try (MilpModel model = subject.plugin().load(program, subject.settings())) {
        check.accept(new LoadedProgram(trial, program, model));
      }
    };
  }

  void requireRelaxed() {
    SolutionChecks.requireRelaxed(model, program);
  }

  void requireSolved() {
    SolutionChecks.requireSolved(model, program);
  }

  ModelEditor editor() {
    return new ModelEditor(trial, model, program);
  }
}
