package io.dasddp.tck.internal.scheme;

import static io.dasddp.tck.internal.rule.Violation.require;
import static io.dasddp.tck.internal.rule.Violation.requireRefusal;

import io.dasddp.api.Attitude;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.Kind;
import io.dasddp.core.spi.kit.Workbench;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Rule;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.training.Training;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The contract of an approximation scheme. */
public final class SchemeRules {
  private static final Domain CONTINUOUS = Domain.continuous(-1, 3);

  public static final Chapter<Scheme> CHAPTER =
      Chapter.of(
          Kind.SCHEME,
          Set.of(
              Capability.NEUTRAL,
              Capability.ROBUST,
              Capability.RECEPTIVE,
              Capability.NEEDS_BINARY_STATES,
              Capability.NEEDS_POLYHEDRON,
              Capability.STATE_DEPENDENT_RADIUS),
          List.of(
              new Rule<>(
                  "S1",
                  "Under each attitude declared, the formulation with its rows is finite and at most the cost-to-go at every state.",
                  sessions(60, false, ApproximationChecks::valid)),
              new Rule<>(
                  "S2",
                  "At a state that was added, the formulation with its rows and the value reach the expectation of its cuts.",
                  sessions(40, false, ApproximationChecks::tight)),
              new Rule<>(
                  "S3",
                  "The value is at most the cost-to-go and never falls, and the list of rows only grows.",
                  sessions(40, false, ApproximationChecks::growing)),
              new Rule<>(
                  "S4",
                  "Violated rows are broken by the point, are valid at every state, and raise the minimum to the value.",
                  sessions(40, false, ApproximationChecks::separation)),
              new Rule<>(
                  "S5",
                  "Answers depend only on the cuts added, also on several threads at once, and no array is changed or kept.",
                  sessions(10, false, ApproximationChecks::readOnly)),
              new Rule<>(
                  "S6",
                  "S1 to S4 and S8 hold when the radius depends on the state.",
                  Capability.STATE_DEPENDENT_RADIUS,
                  SchemeRules::sloped),
              new Rule<>(
                  "S7",
                  "An attitude, radius slope or ambiguity set that the scheme does not serve is refused with InvalidInputException.",
                  SchemeRules::refusals),
              new Rule<>(
                  "S8",
                  "Under each attitude declared, training proves the reference optimum.",
                  subject -> training(subject, false)),
              new Rule<>(
                  "S9",
                  "S1 to S4 hold with a hundred states or cuts, with many and rare outcomes, on any domain, and with costs of any size.",
                  subject -> new WideChecks(subject, served(subject)).valid()),
              new Rule<>(
                  "S10",
                  "Two approximations do not affect one another.",
                  subject -> new WideChecks(subject, served(subject)).independent()),
              Rule.onFile(
                  "S11",
                  "S1 to S4 hold for the given model's states and outcomes, and training agrees with the default scheme.",
                  subject -> new WideChecks(subject, served(subject)).onModel())));

  private SchemeRules() {}

  private static List<Attitude> served(PluginUnderTest<Scheme> subject) {
    List<Attitude> served =
        Stream.of(Attitude.values())
            .filter(a -> subject.declares(Capability.valueOf(a.name())))
            .toList();
    require(!served.isEmpty(), "it declares none of NEUTRAL, ROBUST and RECEPTIVE");
    return served;
  }

  private static Attitude attitude(PluginUnderTest<Scheme> subject, Trial trial) {
    List<Attitude> served = served(subject);
    return served.get(trial.seed() % served.size());
  }

  private static Consumer<PluginUnderTest<Scheme>> sessions(
      int trials, boolean sloped, Consumer<ApproximationTrial> check) {
    return subject -> {
      Function<LinearProgram, MilpModel> backend = Workbench.backend(Training.options(subject));
      Trial.repeat(
          trials,
          trial -> {
            Attitude attitude = attitude(subject, trial);
            boolean binary =
                sloped
                    || attitude == Attitude.RECEPTIVE
                    || subject.declares(Capability.NEEDS_BINARY_STATES)
                    || trial.oneIn(2);
            ReferenceOutlook outlook =
                ReferenceOutlook.draw(
                    trial,
                    attitude,
                    binary ? Domain.BINARY : CONTINUOUS,
                    sloped,
                    subject.declares(Capability.NEEDS_POLYHEDRON));
            check.accept(new ApproximationTrial(subject, null, trial, outlook, backend));
          });
    };
  }

  private static void sloped(PluginUnderTest<Scheme> subject) {
    sessions(80, true, ApproximationChecks::valid).accept(subject);
    sessions(20, true, ApproximationChecks::tight).accept(subject);
    sessions(20, true, ApproximationChecks::growing).accept(subject);
    sessions(40, true, ApproximationChecks::separation).accept(subject);
    training(subject, true);
  }

  private static void refusals(PluginUnderTest<Scheme> subject) {
    TrainingOptions options = Training.options(subject).withScheme(subject.plugin().id());
    Trial.run(
        0,
        trial -> {
          Model model = Training.draw(trial).model();
          for (Attitude attitude : Attitude.values()) {
            TrainingOptions chosen =
                options.withAttitude(attitude, attitude == Attitude.NEUTRAL ? 0 : 1);
            if (!served(subject).contains(attitude)) {
              requireRefusal(
                  "the attitude " + attitude,
                  InvalidInputException.class,
                  () -> Dasddp.train(model, chosen));
            } else if (attitude != Attitude.NEUTRAL) {
              if (!subject.declares(Capability.STATE_DEPENDENT_RADIUS)) {
                requireRefusal(
                    "a radius slope",
                    InvalidInputException.class,
                    () -> Dasddp.train(model, chosen.withRadiusSlope("x0", 1)));
              }
              if (subject.declares(Capability.NEEDS_POLYHEDRON)) {
                Outlook outlook =
                    ReferenceOutlook.draw(trial, attitude, Domain.BINARY, false, false);
                requireRefusal(
                    "start on a set without a polyhedron",
                    InvalidInputException.class,
                    () -> subject.plugin().start(outlook, subject.settings()));
              }
            }
          }
        });
  }

  private static void training(PluginUnderTest<Scheme> subject, boolean sloped) {
    TrainingOptions options = Training.options(subject).withScheme(subject.plugin().id());
    Trial.repeat(
        12, trial -> Training.check(trial, options, attitude(subject, trial), sloped, true));
  }
}
