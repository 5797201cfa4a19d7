package io.dasddp.tck.internal.backend;

import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Solution;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.rule.Watchdog;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A program loaded into the backend under test, for one trial.
 *
 * @param trial the trial
 * @param program what was loaded
 * @param model the backend's model of it
 * @param watchdog waits for its solves that have a time limit
 */
record LoadedProgram(Trial trial, LinearProgram program, MilpModel model, Watchdog watchdog) {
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
      MilpModel model = subject.plugin().load(program, subject.settings());
      Watchdog watchdog = subject.watchdog();
      boolean overranBefore = watchdog.overran();
      try {
        check.accept(new LoadedProgram(trial, program, model, watchdog));
      } finally {
        if (watchdog.overran() && !overranBefore) {
          watchdog.closeLater(model);
        } else {
          model.close();
        }
      }
    };
  }

  /** Calls solve or relax on a program that may never be finished unless the limits are kept. */
  Solution limited(BiFunction<MilpModel, Limits, Solution> call, Limits limits) {
    trial.note("limits", limits);
    return watchdog.await(limits.seconds(), () -> call.apply(model, limits), model::interrupt);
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
