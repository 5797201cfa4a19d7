package io.dasddp.tck.internal.stopping;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.plugin.Settings;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.StoppingRule;
import io.dasddp.core.spi.Kind;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Rule;
import io.dasddp.tck.internal.rule.Threads;
import io.dasddp.tck.internal.rule.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The contract of a stopping rule. */
public final class StoppingRules {
  private static final int LENGTH = 150;
  private static final double[] LEVELS = {0, -1e10, 1e10};

  public static final Chapter<StoppingRule> CHAPTER =
      Chapter.of(
          Kind.STOPPING,
          Set.of(),
          List.of(
              new Rule<>(
                  "T1",
                  "Any history gets an answer, and is not changed.",
                  subject -> Trial.repeat(30, trial -> answers(subject, draw(trial)))),
              new Rule<>(
                  "T2",
                  "The answer depends only on the history, also with several runs at once.",
                  StoppingRules::repeatable),
              new Rule<>(
                  "T3",
                  "A falling bound counts as progress just as a rising one does.",
                  StoppingRules::eitherSense),
              new Rule<>(
                  "T4",
                  "With its default settings, it lets a run that makes quick progress go on.",
                  StoppingRules::quiet)));

  private StoppingRules() {}

  /** Draws a run of either sense that may stall, and whose policy is evaluated late or never. */
  private static List<Iteration> draw(Trial trial) {
    double step = trial.oneOf(1, 1e-6, 1e8) * trial.oneOf(-1, 1);
    double start = trial.oneOf(0, 100, -100) * step;
    int stall = trial.between(0, trial.oneIn(2) ? 10 : LENGTH);
    int evaluated = trial.between(2, 2 * LENGTH);
    boolean unbounded = trial.oneIn(4);
    trial.note(
        "bound",
        (unbounded ? "infinite at first, then " : "")
            + start
            + " + "
            + step
            + " min(iteration, "
            + stall
            + ")");
    trial.note("policy value", "known from iteration " + evaluated);
    return history(
        k ->
            unbounded && k == 1
                ? -step * Double.POSITIVE_INFINITY
                : start + step * Math.min(k, stall),
        k ->
            k < evaluated ? OptionalDouble.empty() : OptionalDouble.of(start + step * (stall + 1)));
  }

  private static List<Iteration> history(
      IntToDoubleFunction bound, IntFunction<OptionalDouble> value) {
    return IntStream.rangeClosed(1, LENGTH)
        .mapToObj(
            k ->
                new Iteration(
                    k, bound.applyAsDouble(k), value.apply(k), k / 100.0, 4L * k, 50L * k, k))
        .toList();
  }

  private static List<Iteration> brisk(double level, double sign) {
    double step = sign * Math.max(1, Math.abs(level) / 1000);
    return history(k -> level + step * k, k -> OptionalDouble.empty());
  }

  private static boolean stops(
      StoppingRule rule, Settings settings, List<Iteration> run, int length) {
    List<Iteration> given = new ArrayList<>(run.subList(0, length));
    boolean answer = rule.stops(given, settings);
    require(
        given.equals(run.subList(0, length)), "the history of %s iterations was changed", length);
    return answer;
  }

  private static List<Boolean> answers(PluginUnderTest<StoppingRule> subject, List<Iteration> run) {
    Settings settings = subject.settings();
    return IntStream.rangeClosed(1, LENGTH)
        .mapToObj(length -> stops(subject.plugin(), settings, run, length))
        .toList();
  }

  private static void repeatable(PluginUnderTest<StoppingRule> subject) {
    Settings settings = subject.settings();
    Trial.repeat(
        10,
        trial -> {
          List<Iteration> other = brisk(0, 1);
          List<Iteration> run = draw(trial);
          List<Boolean> alone = answers(subject, run);
          Threads.together(
              thread -> {
                for (int length = 1; length <= LENGTH; length++) {
                  stops(subject.plugin(), settings, other, length);
                  require(
                      stops(subject.plugin(), settings, run, length) == alone.get(length - 1),
                      "the answer after %s iterations is no longer %s",
                      length,
                      alone.get(length - 1));
                }
              });
        });
  }

  /**
   * A rule with a target stops only at some levels, so the direction alone must make the
   * difference.
   */
  private static void eitherSense(PluginUnderTest<StoppingRule> subject) {
    for (double sign : new double[] {1, -1}) {
      require(
          !DoubleStream.of(LEVELS)
              .allMatch(
                  level ->
                      answers(subject, brisk(level, sign)).contains(true)
                          && !answers(subject, brisk(level, -sign)).contains(true)),
          "it stops a bound that keeps %s, but not its mirror image; a model that maximises has a falling bound",
          sign > 0 ? "rising" : "falling");
    }
  }

  private static void quiet(PluginUnderTest<StoppingRule> subject) {
    Settings defaults = Settings.defaults(subject.plugin());
    for (double sign : new double[] {1, -1}) {
      List<Iteration> run = brisk(0, sign);
      for (int length = 1; length <= LENGTH; length++) {
        require(
            !stops(subject.plugin(), defaults, run, length),
            "it stops after %s iterations, each of which moved the bound by %s; every rule applies to every run, so give it a setting that turns it on",
            length,
            sign);
      }
    }
  }
}
