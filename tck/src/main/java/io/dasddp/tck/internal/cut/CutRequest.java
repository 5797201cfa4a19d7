package io.dasddp.tck.internal.cut;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.model.Domain;
import io.dasddp.core.spi.kit.Workbench;
import io.dasddp.tck.internal.reference.CoveringStage;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.reference.ReferenceInstance;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.rule.Violation;
import io.dasddp.tck.internal.training.Training;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One request for a cut from the engine's own subproblem, whose true values are known. */
final class CutRequest {
  /** Sees, and may replace, what a subproblem's methods return. */
  @FunctionalInterface
  interface Tap {
    Object returned(String method, Object result);
  }

  private static final double[] NO_STATE = {};
  private static final int OUTCOMES = 2;

  final double[] state;
  final boolean strongest;
  private final Trial trial;
  private final ReferenceInstance instance;
  private final Workbench workbench;
  private final CutGenerator generator;
  private final int outcome;
  private final int level;

  private CutRequest(
      Trial trial,
      ReferenceInstance instance,
      Workbench workbench,
      CutGenerator generator,
      int outcome,
      double[] state,
      int level) {
    this.trial = trial;
    this.instance = instance;
    this.workbench = workbench;
    this.generator = generator;
    this.outcome = trial.note("outcome", outcome);
    this.state = trial.note("made for the state", state);
    this.level = trial.note("level", level);
    strongest = level == generator.levels() - 1;
  }

  /**
   * Runs a check at the states and levels of a drawn stage, some of whose states may be infeasible.
   */
  static void forEach(
      PluginUnderTest<CutFamily> subject,
      CutGenerator generator,
      Trial trial,
      Domain domain,
      Consumer<CutRequest> check) {
    double mostShort = trial.oneIn(3) ? 1 : Double.POSITIVE_INFINITY;
    ReferenceInstance instance =
        Stream.generate(() -> ReferenceInstance.draw(trial, 2, domain, mostShort))
            .filter(CutRequest::solvable)
            .findFirst()
            .orElseThrow();
    trial.note("state domain", domain);
    trial.note("stage", instance.stages().get(1));
    require(generator.levels() >= 1, "the generator offers %s levels", generator.levels());
    int[] levels =
        IntStream.of(0, 1, generator.levels() - 1)
            .filter(level -> level < generator.levels())
            .distinct()
            .toArray();
    List<double[]> states = Enumerator.states(instance.states(), domain);
    try (Workbench workbench = new Workbench(instance.model(), Training.options(subject))) {
      for (int k = 0; k < states.size(); k += domain.isBinary() ? 1 : 1 + states.size() / 7) {
        for (int level : levels) {
          check.accept(
              new CutRequest(
                  trial,
                  instance,
                  workbench,
                  generator,
                  trial.between(0, OUTCOMES - 1),
                  states.get(k),
                  level));
        }
      }
    }
  }

  private static boolean solvable(ReferenceInstance instance) {
    CoveringStage stage = instance.stages().get(1);
    return Enumerator.states(instance.states(), instance.domain()).stream()
        .anyMatch(
            state ->
                IntStream.range(0, stage.demands().size())
                    .allMatch(i -> Double.isFinite(stage.cost(i, state, NO_STATE))));
  }

  double value(double[] at) {
    return instance.stages().get(1).cost(outcome, at, NO_STATE);
  }

  Optional<Cut> cut() {
    return cut((method, result) -> result);
  }

  /** Asks for the cut through a tap. The state that the generator gets is {@link #state} itself. */
  Optional<Cut> cut(Tap tap) {
    Optional<Cut> cut =
        workbench.cut(
            (subproblem, copy) -> generator.cut(tapped(subproblem, tap), state),
            1,
            outcome,
            state,
            level);
    trial.note("cut", cut.map(Cut::toString).orElse("none"));
    return cut;
  }

  void requireValid(Optional<Cut> cut) {
    for (double[] other : Enumerator.states(instance.states(), instance.domain())) {
      double height = cut.map(c -> c.at(other)).orElse(Double.NEGATIVE_INFINITY);
      require(
          height <= value(other) + 10 * Violation.tolerance(value(other)),
          "at the state %s the cut is %s, above the value %s",
          other,
          height,
          value(other));
    }
  }

  private static Subproblem tapped(Subproblem real, Tap tap) {
    return (Subproblem)
        Proxy.newProxyInstance(
            Subproblem.class.getClassLoader(),
            new Class<?>[] {Subproblem.class},
            (proxy, method, arguments) -> {
              try {
                return tap.returned(method.getName(), method.invoke(real, arguments));
              } catch (InvocationTargetException e) {
                throw Objects.requireNonNull(e.getCause());
              }
            });
  }
}
