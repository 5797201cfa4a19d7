package io.dasddp.tck.internal.cut;

import static io.dasddp.tck.internal.rule.Violation.require;
import static io.dasddp.tck.internal.rule.Violation.requireClose;

import io.dasddp.api.Attitude;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.model.Domain;
import io.dasddp.api.plugin.Capability;
import io.dasddp.core.spi.kit.Workbench;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.reference.SeparableStage;
import io.dasddp.tck.internal.reference.Shape;
import io.dasddp.tck.internal.rule.Inapplicable;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.rule.Violation;
import io.dasddp.tck.internal.training.Training;
import io.dasddp.tck.internal.training.UserModel;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What cuts must do on stages that are too wide to enumerate. */
final class WideChecks {
  private static final int MANY_STATES = 20;
  private static final int STATES_TRIED = 4;

  private WideChecks() {}

  /** One generator on one stage. It gets every state in the same array. */
  private static final class Run implements AutoCloseable {
    private final PluginUnderTest<CutFamily> subject;
    private final Trial trial;
    private final Shape shape;
    private final SeparableStage stage;
    private final Workbench workbench;
    private final CutGenerator generator;
    private final double[] reused;

    Run(PluginUnderTest<CutFamily> subject, Trial trial, Shape shape) {
      this.subject = subject;
      this.trial = trial;
      this.shape = shape;
      stage = new SeparableStage(trial, shape);
      workbench = new Workbench(stage.model(), Training.options(subject));
      generator = subject.plugin().generator(subject.settings());
      reused = new double[shape.domains().size()];
    }

    void ask(int outcome, double[] state) {
      trial.note("stage", stage);
      trial.note("outcome", outcome);
      System.arraycopy(trial.note("made for the state", state), 0, reused, 0, state.length);
      int strongest = generator.levels() - 1;
      for (int level :
          IntStream.of(state.length > MANY_STATES ? strongest : 0, strongest)
              .distinct()
              .toArray()) {
        Optional<Cut> made =
            workbench.cut(
                (subproblem, copy) -> generator.cut(subproblem, reused),
                1,
                outcome,
                state,
                trial.note("level", level));
        double value = stage.value(outcome, state);
        require(made.isPresent(), "there is no cut, but the value is %s", value);
        Cut cut = trial.note("cut", made.get());
        double[] weakest = stage.weakest(outcome, cut);
        requireBelow(cut, weakest, stage.value(outcome, weakest), shape.unit());
        if (level == strongest && shape.isBinary() && subject.declares(Capability.TIGHT)) {
          requireClose(
              "at its own state the cut",
              cut.at(state),
              value,
              tolerance(cut, state, value, shape.unit()));
        }
      }
    }

    @Override
    public void close() {
      workbench.close();
    }
  }

  static void valid(PluginUnderTest<CutFamily> subject) {
    Trial.each(
        Shape.ALL,
        (trial, shape) -> {
          if (shape.isBinary() || !subject.declares(Capability.NEEDS_BINARY_STATES)) {
            try (Run run = new Run(subject, trial, shape)) {
              // Two full states that differ only at the end look alike when packed into a number.
              double[] full =
                  shape.domains().stream()
                      .mapToDouble(domain -> Math.min(1e3, domain.upper()))
                      .toArray();
              run.ask(0, full.clone());
              full[full.length - 1] = shape.domains().get(full.length - 1).lower();
              run.ask(0, full);
              for (int k = full.length > MANY_STATES ? 1 : STATES_TRIED; k > 0; k--) {
                double[] state = trial.within(shape.domains());
                IntStream.range(0, SeparableStage.OUTCOMES)
                    .forEach(outcome -> run.ask(outcome, state));
              }
            }
          }
        });
  }

  static void independent(PluginUnderTest<CutFamily> subject) {
    List<Domain> domains = Collections.nCopies(2, Domain.BINARY);
    Trial.repeat(
        2,
        trial -> {
          try (Run first = new Run(subject, trial, new Shape(domains, 1, 50));
              Run second = new Run(subject, trial, new Shape(domains, 3, -50))) {
            for (double[] state : Enumerator.grid(domains.size(), 0, 1)) {
              first.ask(0, state);
              second.ask(0, state);
            }
          }
        });
  }

  /**
   * Holds cuts against the engine's own values at a few states of the user's model, and then
   * trains.
   */
  static void onModel(PluginUnderTest<CutFamily> subject) {
    UserModel given = UserModel.of(subject);
    String id = subject.plugin().id();
    CutGenerator generator = subject.plugin().generator(subject.settings());
    try (Workbench workbench =
        Inapplicable.ifRefused(() -> new Workbench(given.model(), given.options().withCuts(id)))) {
      for (int stage : given.stages()) {
        Trial.run(stage, trial -> onStage(workbench, generator, trial, stage));
      }
    }
    given.compare(Attitude.NEUTRAL, options -> options.withCuts(id));
  }

  private static void onStage(Workbench workbench, CutGenerator generator, Trial trial, int stage) {
    int outcome = trial.between(0, workbench.outlook(stage).reference().size() - 1);
    trial.note("stage", stage + 1);
    trial.note("outcome", outcome + 1);
    Subproblem subproblem = workbench.subproblem(stage, outcome);
    List<double[]> states =
        Stream.generate(() -> near(trial, subproblem)).limit(2 * STATES_TRIED).toList();
    double[] values =
        Inapplicable.ifRefused(() -> states.stream().mapToDouble(subproblem::value).toArray());
    for (int k = 0; k < STATES_TRIED; k++) {
      double[] state = trial.note("made for the state", states.get(k));
      Optional<Cut> cut =
          Inapplicable.ifRefused(() -> workbench.cut(generator, stage, outcome, state, 0));
      require(
          cut.isPresent() || Double.isInfinite(values[k]),
          "there is no cut, but the value is %s",
          values[k]);
      // Before training, a stage's value may lie below its floor, on which a cut may rest.
      for (int other = 0; cut.isPresent() && other < values.length; other++) {
        requireBelow(
            trial.note("cut", cut.get()),
            states.get(other),
            Math.max(values[other], subproblem.lowerBound()),
            1);
      }
    }
  }

  /** Draws a state around those that can arrive, which is more often feasible than any other. */
  private static double[] near(Trial trial, Subproblem subproblem) {
    double[] state = subproblem.interiorState();
    for (int j = 0; j < state.length; j++) {
      Domain domain = subproblem.stateDomains().get(j);
      double moved = trial.oneIn(Math.max(2, state.length / 3)) ? trial.within(domain) : state[j];
      state[j] =
          Math.max(
              domain.lower(),
              Math.min(
                  domain.upper(), domain.integer() ? Math.floor(moved + trial.real(0, 1)) : moved));
    }
    return state;
  }

  private static void requireBelow(Cut cut, double[] state, double value, double unit) {
    require(
        cut.at(state) <= value + tolerance(cut, state, value, unit),
        "at the state %s the cut is %s, above the value %s",
        state,
        cut.at(state),
        value);
  }

  /** A value near zero may be the difference of large terms. */
  private static double tolerance(Cut cut, double[] state, double value, double unit) {
    double terms =
        Math.abs(cut.intercept())
            + IntStream.range(0, state.length)
                .mapToDouble(j -> Math.abs(cut.slope(j) * state[j]))
                .sum();
    return 10 * Violation.tolerance(value) + 1e-6 * unit + 1e-9 * terms;
  }
}
