package io.dasddp.tck.internal.ambiguity;

import static io.dasddp.tck.internal.rule.Violation.require;
import static io.dasddp.tck.internal.rule.Violation.requireClose;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.core.spi.Kind;
import io.dasddp.tck.internal.reference.ReferenceSimplex;
import io.dasddp.tck.internal.reference.TransportBall;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.Inapplicable;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Rule;
import io.dasddp.tck.internal.rule.Threads;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.training.UserModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The contract of an ambiguity set. */
public final class SetRules {
  private static final int FEW_TRIALS = 15;

  /** The most columns of a polyhedron that the kit's own simplex method takes on. */
  private static final int MOST_COLUMNS = 200;

  private static final int MOST_TRANSPORTED = 1000;

  public static final Chapter<AmbiguitySet> CHAPTER =
      Chapter.of(
          Kind.AMBIGUITY,
          Set.of(Capability.POLYHEDRAL, Capability.CONVEX_IN_RADIUS),
          List.of(
              new Rule<>(
                  "A1",
                  "The result is a distribution over the outcomes, at every radius below a positive limit.",
                  ask(SetRules::distribution)),
              new Rule<>(
                  "A2",
                  "The values are not changed, and each result is a new array.",
                  ask(SetRules::ownership)),
              new Rule<>(
                  "A3",
                  "No known member beats the result: neither the reference nor the result for other values.",
                  ask(SetRules::optimal)),
              new Rule<>(
                  "A4",
                  "The largest expectation never falls as the radius grows.",
                  ask(SetRules::monotone)),
              new Rule<>(
                  "A5",
                  "The same question gets the same answer, also from several threads at once.",
                  SetRules::repeatable),
              new Rule<>(
                  "A6",
                  "A polyhedron is returned exactly when POLYHEDRAL is declared.",
                  ask(SetRules::described)),
              new Rule<>(
                  "A7",
                  "The polyhedron holds the result, and no better distribution.",
                  Capability.POLYHEDRAL,
                  ask(SetRules::polyhedron)),
              new Rule<>(
                  "A8",
                  "The largest expectation is concave in the radius.",
                  Capability.CONVEX_IN_RADIUS,
                  ask(SetRules::concave)),
              new Rule<>(
                  "A9",
                  "A set that names a transport norm is the Wasserstein ball of that norm.",
                  ask(SetRules::transport)),
              new Rule<>(
                  "A10",
                  "Rescaling or shifting the values, or reordering the outcomes, changes the largest expectation only as it should.",
                  ask(InvarianceChecks::transformed)),
              new Rule<>(
                  "A11",
                  "An answer depends on no other oracle, no earlier question and no array that the caller reuses.",
                  subject ->
                      Trial.repeat(
                          FEW_TRIALS,
                          trial -> InvarianceChecks.independent(OracleQuery.tame(subject, trial)))),
              Rule.onFile(
                  "A12",
                  "A1 to A4 and A6 to A10 hold around the given model's distributions.",
                  SetRules::onModel)));

  private SetRules() {}

  private static Consumer<PluginUnderTest<AmbiguitySet>> ask(Consumer<OracleQuery> check) {
    return subject -> OracleQuery.forEach(subject, check);
  }

  private static void onModel(PluginUnderTest<AmbiguitySet> subject) {
    UserModel given = UserModel.of(subject);
    for (int stage : given.stages()) {
      Distribution reference = given.model().stages().get(stage).distribution();
      Trial.repeat(
          FEW_TRIALS,
          trial -> {
            trial.note("stage", stage + 1);
            OracleQuery question =
                Inapplicable.ifRefused(() -> OracleQuery.on(subject, trial, reference));
            distribution(question);
            ownership(question);
            optimal(question);
            monotone(question);
            described(question);
            if (subject.declares(Capability.POLYHEDRAL)) {
              polyhedron(question);
            }
            if (subject.declares(Capability.CONVEX_IN_RADIUS)) {
              concave(question);
            }
            transport(question);
            InvarianceChecks.transformed(question);
          });
    }
  }

  private static void distribution(OracleQuery question) {
    PluginUnderTest<AmbiguitySet> subject = question.subject;
    require(
        subject.plugin().radiusLimit() > 0,
        "the radius limit is %s",
        subject.plugin().radiusLimit());
    double[] p = question.trial.note("result", question.answer());
    require(
        p.length == question.values.length,
        "there are %s probabilities for %s outcomes",
        p.length,
        question.values.length);
    require(Arrays.stream(p).allMatch(x -> x >= -1e-12), "a probability is negative or NaN");
    requireClose("the sum of the probabilities", Arrays.stream(p).sum(), 1, 1e-9);
  }

  private static void ownership(OracleQuery question) {
    double[] given = question.values.clone();
    double[] first = question.oracle.maximize(given, question.radius);
    require(Arrays.equals(given, question.values), "the values became %s", given);
    double[] kept = first.clone();
    Arrays.fill(first, Double.NaN);
    double[] second = question.answer();
    require(
        Arrays.equals(second, kept) && Arrays.stream(first).allMatch(Double::isNaN),
        "after the caller overwrote the result %s, it became %s and the next was %s",
        kept,
        first,
        second);
  }

  private static void optimal(OracleQuery question) {
    double[] p = question.answer();
    List<double[]> members = new ArrayList<>(List.of(question.reference.probabilities()));
    for (double shake : new double[] {1e5, 1e6, 1e7, 1e7, 1e8, 1e8, 1e9, 1e9}) {
      double[] other = question.trial.numbers(p.length, -9, 9);
      Arrays.setAll(other, i -> question.values[i] + shake * question.tolerance() * other[i] / 9);
      members.add(question.oracle.maximize(other, question.radius));
    }
    members.add(
        question.oracle.maximize(
            Arrays.stream(question.values).map(v -> -v).toArray(), question.radius));
    for (double[] member : members) {
      require(
          question.expectation(member) <= question.expectation(p) + question.tolerance(),
          "the result %s has the expectation %s, but the member %s has %s",
          p,
          question.expectation(p),
          member,
          question.expectation(member));
    }
  }

  private static void monotone(OracleQuery question) {
    double other = question.drawRadius();
    double small = Math.min(other, question.radius);
    double large = Math.max(other, question.radius);
    require(
        question.maximum(small) <= question.maximum(large) + question.tolerance(),
        "it is %s at radius %s, but %s at radius %s",
        question.maximum(small),
        small,
        question.maximum(large),
        large);
  }

  private static void repeatable(PluginUnderTest<AmbiguitySet> subject) {
    Trial.repeat(
        FEW_TRIALS,
        trial -> {
          OracleQuery question = OracleQuery.tame(subject, trial);
          List<double[]> values =
              Stream.generate(() -> trial.numbers(question.values.length, -9, 9))
                  .limit(20)
                  .toList();
          List<double[]> alone =
              values.stream()
                  .map(v -> question.oracle.maximize(v.clone(), question.radius).clone())
                  .toList();
          Oracle shared = subject.plugin().around(question.reference, subject.settings());
          Threads.together(
              thread -> {
                for (int call = 0; call < 200; call++) {
                  int k = (call + 5 * thread) % values.size();
                  double[] p = shared.maximize(values.get(k).clone(), question.radius);
                  require(
                      Arrays.equals(p, alone.get(k)),
                      "the values %s gave %s, and before that %s",
                      values.get(k),
                      p,
                      alone.get(k));
                }
              });
        });
  }

  private static void described(OracleQuery question) {
    if (question.reference.size() > MOST_COLUMNS) {
      return;
    }
    boolean declared = question.subject.declares(Capability.POLYHEDRAL);
    require(
        question.oracle.polyhedron(question.radius).isPresent() == declared,
        declared
            ? "POLYHEDRAL is declared, but there is no polyhedron"
            : "there is a polyhedron, but POLYHEDRAL is not declared");
  }

  private static void polyhedron(OracleQuery question) {
    if (question.reference.size() > MOST_COLUMNS) {
      return;
    }
    // An oracle that keeps its first description gives itself away.
    require(
        question.oracle.polyhedron(question.drawRadius()).isPresent(), "there is no polyhedron");
    Polyhedron set = question.oracle.polyhedron(question.radius).orElseThrow();
    if (set.outcomes() + set.auxiliaries() <= MOST_COLUMNS) {
      requireOptimumOf(set, "the polyhedron", question);
    }
  }

  private static void transport(OracleQuery question) {
    Optional<Norm> norm = question.subject.plugin().transportNorm(question.subject.settings());
    int size = question.reference.size();
    if (norm.isEmpty() || size > MOST_TRANSPORTED) {
      return;
    }
    TransportBall ball = new TransportBall(question.reference, norm.get());
    if (size * (size + 1) <= MOST_COLUMNS) {
      requireOptimumOf(
          ball.polyhedron(question.radius).orElseThrow(), "the Wasserstein ball", question);
    }
    requireClose(
        "over the Wasserstein ball, the largest expectation",
        question.maximum(question.radius),
        ball.maximum(question.values, question.radius),
        question.tolerance());
  }

  private static void requireOptimumOf(Polyhedron set, String name, OracleQuery question) {
    double[] p = question.trial.note("result", question.answer());
    require(set.outcomes() == p.length, "%s has %s outcomes", name, set.outcomes());
    Polyhedron scaled =
        new Polyhedron(
            set.outcomes(),
            set.auxiliaries(),
            set.rows().stream().map(ReferenceSimplex::scaled).toList());
    List<Row> rows = new ArrayList<>(scaled.rows());
    for (int i = 0; i < p.length; i++) {
      rows.add(Row.builder().add(i, 1).between(p[i] - 1e-7, p[i] + 1e-7));
    }
    require(
        ReferenceSimplex.minimize(new Polyhedron(p.length, set.auxiliaries(), rows).primal())
            .hasValues(),
        "the result is outside %s",
        name);
    double[] best =
        Arrays.copyOf(TransportBall.maximize(scaled, question.values).values(), p.length);
    require(
        question.expectation(best) <= question.expectation(p) + 10 * question.tolerance(),
        "the result has the expectation %s, but %s holds %s, which has %s",
        question.expectation(p),
        name,
        best,
        question.expectation(best));
  }

  private static void concave(OracleQuery question) {
    double other = question.drawRadius();
    double middle = (question.radius + other) / 2;
    double chord = (question.maximum(question.radius) + question.maximum(other)) / 2;
    require(
        question.maximum(middle) >= chord - question.tolerance(),
        "it is %s at radius %s, below its mean %s over the radii %s and %s",
        question.maximum(middle),
        middle,
        chord,
        question.radius,
        other);
  }
}
