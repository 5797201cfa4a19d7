package io.dasddp.tck.internal.scheme;

import io.dasddp.api.Attitude;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.spi.kit.Workbench;
import io.dasddp.tck.internal.reference.Shape;
import io.dasddp.tck.internal.rule.Inapplicable;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.training.Training;
import io.dasddp.tck.internal.training.UserModel;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What approximations must do on outlooks that are too wide to enumerate. */
final class WideChecks {
  private static final int MANY_OUTCOMES = 200;
  private static final int MANY_ROUNDS = 120;

  private final PluginUnderTest<Scheme> subject;
  private final List<Attitude> served;
  private final Function<LinearProgram, MilpModel> backend;

  WideChecks(PluginUnderTest<Scheme> subject, List<Attitude> served) {
    this.subject = subject;
    this.served = served;
    backend = Workbench.backend(Training.options(subject));
  }

  void valid() {
    Trial.each(
        Shape.ALL,
        (trial, shape) -> check(trial, shape, trial.distribution(3, 1, 1, trial.oneIn(3))));
    Shape small = Shape.ALL.get(0);
    Trial.each(
        List.of(3, 12, MANY_OUTCOMES),
        (trial, outcomes) -> check(trial, small, trial.distribution(outcomes, 1, 1, true)));
    Trial.each(
        served,
        (trial, attitude) -> {
          ApproximationTrial session =
              start(trial, attitude, small, trial.distribution(2, 1, 1, false));
          for (int round = 0; round < MANY_ROUNDS; round++) {
            session.add(session.drawState());
          }
          ApproximationChecks.growing(session);
          ApproximationChecks.tight(session);
        });
  }

  void independent() {
    List<Domain> domains = Collections.nCopies(2, Domain.BINARY);
    Trial.repeat(
        2 * served.size(),
        trial -> {
          Attitude attitude = served.get(trial.seed() % served.size());
          List<ApproximationTrial> sessions =
              Stream.of(new Shape(domains, 1, 50), new Shape(domains, 3, -50))
                  .map(shape -> start(trial, attitude, shape, trial.distribution(3, 1, 1, false)))
                  .toList();
          trial.note("in use", "two approximations, in turn; the other notes describe the second");
          sessions.forEach(ApproximationChecks::tight);
          sessions.forEach(ApproximationChecks::growing);
          sessions.forEach(ApproximationChecks::valid);
        });
  }

  /**
   * Feeds random cuts to approximations with the states, outcomes and floors of the user's model,
   * and then trains.
   */
  void onModel() {
    UserModel given = UserModel.of(subject);
    UnaryOperator<TrainingOptions> choice = options -> options.withScheme(subject.plugin().id());
    Attitude attitude = served.get(0);
    TrainingOptions options =
        choice
            .apply(given.options())
            .withAttitude(attitude, attitude == Attitude.NEUTRAL ? 0 : 0.1);
    try (Workbench workbench =
        Inapplicable.ifRefused(() -> new Workbench(given.model(), options))) {
      for (int stage : given.stages()) {
        Outlook outlook = workbench.outlook(stage);
        double floor = outlook.lowerBound(0) < -1e15 ? 0 : outlook.lowerBound(0);
        Shape shape = new Shape(outlook.stateDomains(), Math.max(1, Math.abs(floor) / 10), floor);
        Trial.run(
            stage,
            trial -> {
              trial.note("stage", stage + 1);
              check(trial, shape, outlook.reference());
            });
      }
    }
    given.compare(attitude, choice);
  }

  private void check(Trial trial, Shape shape, Distribution reference) {
    for (Attitude attitude : served) {
      if (shape.isBinary()
          || (attitude != Attitude.RECEPTIVE
              && !subject.declares(Capability.NEEDS_BINARY_STATES))) {
        ApproximationTrial session = start(trial, attitude, shape, reference);
        ApproximationChecks.valid(session);
        ApproximationChecks.tight(session);
        ApproximationChecks.growing(session);
        ApproximationChecks.separation(session);
      }
    }
  }

  private ApproximationTrial start(
      Trial trial, Attitude attitude, Shape shape, Distribution reference) {
    boolean sloped =
        attitude != Attitude.NEUTRAL
            && shape.isBinary()
            && subject.declares(Capability.STATE_DEPENDENT_RADIUS)
            && trial.oneIn(2);
    return new ApproximationTrial(
        subject,
        shape,
        trial,
        ReferenceOutlook.draw(
            trial,
            attitude,
            shape,
            reference,
            sloped,
            subject.declares(Capability.NEEDS_POLYHEDRON)),
        backend);
  }
}
