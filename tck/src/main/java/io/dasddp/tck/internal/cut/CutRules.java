package io.dasddp.tck.internal.cut;

import static io.dasddp.tck.internal.rule.Violation.require;
import static io.dasddp.tck.internal.rule.Violation.requireClose;
import static io.dasddp.tck.internal.rule.Violation.requireRefusal;

import io.dasddp.api.Attitude;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.spi.Kind;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Rule;
import io.dasddp.tck.internal.rule.Threads;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.rule.Violation;
import io.dasddp.tck.internal.training.Training;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The contract of a cut family. */
public final class CutRules {
  private static final Domain CONTINUOUS = Domain.continuous(-1, 3);
  private static final Set<String> SOLVES = Set.of("tangent", "hullTangent", "value", "price");

  public static final Chapter<CutFamily> CHAPTER =
      Chapter.of(
          Kind.CUTS,
          Set.of(Capability.TIGHT, Capability.NEEDS_BINARY_STATES),
          List.of(
              new Rule<>(
                  "C1",
                  "At every level, a cut is at most the subproblem's value at every binary state.",
                  binary(20, CutRules::valid)),
              new Rule<>(
                  "C2",
                  "Unless NEEDS_BINARY_STATES is declared, cuts are valid for continuous states too.",
                  CutRules::continuous),
              new Rule<>(
                  "C3",
                  "At the highest level, a cut meets the value at the binary state that it is made for.",
                  Capability.TIGHT,
                  binary(20, CutRules::tight)),
              new Rule<>(
                  "C4",
                  "No cut is returned only where the subproblem is infeasible.",
                  binary(10, CutRules::present)),
              new Rule<>(
                  "C5",
                  "Intercepts come from the bound of price, never from its incumbent.",
                  binary(8, CutRules::fromBound)),
              new Rule<>(
                  "C6",
                  "The state is not changed, and every auxiliary model is closed.",
                  binary(8, CutRules::tidy)),
              new Rule<>(
                  "C7",
                  "An exception from the subproblem is let through.",
                  binary(3, CutRules::stoppable)),
              new Rule<>(
                  "C8",
                  "Several threads may use one generator at once, on different subproblems.",
                  CutRules::threads),
              new Rule<>(
                  "C9",
                  "Training with the family alone never passes the reference optimum, and proves it if TIGHT is declared.",
                  CutRules::training),
              new Rule<>(
                  "C10",
                  "C1 to C4 hold with a hundred states, with integer, negative and wide domains, and with costs of any size.",
                  WideChecks::valid),
              new Rule<>(
                  "C11",
                  "The generators of two runs do not affect one another.",
                  WideChecks::independent),
              Rule.onFile(
                  "C12",
                  "On the given model, no cut is above a value, and training agrees with the default families.",
                  WideChecks::onModel)));

  private CutRules() {}

  private static Consumer<PluginUnderTest<CutFamily>> binary(
      int trials, Consumer<CutRequest> check) {
    return subject ->
        Trial.repeat(trials, attempts(subject, generator(subject), Domain.BINARY, check));
  }

  private static Consumer<Trial> attempts(
      PluginUnderTest<CutFamily> subject,
      CutGenerator generator,
      Domain domain,
      Consumer<CutRequest> check) {
    return trial -> CutRequest.forEach(subject, generator, trial, domain, check);
  }

  private static CutGenerator generator(PluginUnderTest<CutFamily> subject) {
    return subject.plugin().generator(subject.settings());
  }

  private static void valid(CutRequest attempt) {
    attempt.requireValid(attempt.cut());
  }

  private static void continuous(PluginUnderTest<CutFamily> subject) {
    if (!subject.declares(Capability.NEEDS_BINARY_STATES)) {
      Trial.repeat(10, attempts(subject, generator(subject), CONTINUOUS, CutRules::valid));
    }
  }

  private static void tight(CutRequest attempt) {
    double value = attempt.value(attempt.state);
    if (attempt.strongest && Double.isFinite(value)) {
      requireClose(
          "at its own state the cut",
          attempt.cut().map(cut -> cut.at(attempt.state)).orElse(Double.NEGATIVE_INFINITY),
          value,
          10 * Violation.tolerance(value));
    }
  }

  private static void present(CutRequest attempt) {
    double value = attempt.value(attempt.state);
    require(
        attempt.cut().isPresent() || Double.isInfinite(value),
        "there is no cut, but the value is %s",
        value);
  }

  /** The incumbent is made a poor one, as a solve that stopped early would leave it. */
  private static void fromBound(CutRequest attempt) {
    attempt.requireValid(
        attempt.cut(
            (method, result) ->
                result instanceof Solution priced && priced.hasValues()
                    ? Solution.ofIncumbent(
                        Solution.Status.TIME_LIMIT,
                        priced.objective() + 1,
                        priced.bound(),
                        priced.values())
                    : result));
  }

  private static void tidy(CutRequest attempt) {
    double[] before = attempt.state.clone();
    List<MilpModel> loaded = new ArrayList<>();
    try {
      attempt.cut(
          (method, result) -> {
            if (result instanceof MilpModel model) {
              loaded.add(model);
            }
            return result;
          });
      require(
          Arrays.equals(before, attempt.state), "the state %s became %s", before, attempt.state);
      loaded.forEach(
          model ->
              requireRefusal(
                  "an auxiliary model is still open: a change to it",
                  IllegalStateException.class,
                  () -> model.addRows(List.of())));
    } finally {
      loaded.forEach(MilpModel::close);
    }
  }

  private static void stoppable(CutRequest attempt) {
    AtomicBoolean thrown = new AtomicBoolean();
    try {
      attempt.cut(
          (method, result) -> {
            if (SOLVES.contains(method) && !thrown.getAndSet(true)) {
              throw new CancellationException("training is stopping");
            }
            return result;
          });
    } catch (CancellationException e) {
      return;
    }
    require(
        !thrown.get(), "the subproblem threw CancellationException, but the generator returned");
  }

  private static void threads(PluginUnderTest<CutFamily> subject) {
    CutGenerator shared = generator(subject);
    Threads.together(
        thread -> {
          for (int round = 0; round < 3; round++) {
            Trial.run(
                3 * thread + round, attempts(subject, shared, Domain.BINARY, CutRules::valid));
          }
        });
  }

  private static void training(PluginUnderTest<CutFamily> subject) {
    TrainingOptions options = Training.options(subject).withCuts(subject.plugin().id());
    Attitude[] attitudes = Attitude.values();
    Trial.repeat(
        9,
        trial ->
            Training.check(
                trial,
                options,
                attitudes[trial.seed() % attitudes.length],
                false,
                subject.declares(Capability.TIGHT)));
  }
}
