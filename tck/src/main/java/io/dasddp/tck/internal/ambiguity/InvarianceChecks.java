package io.dasddp.tck.internal.ambiguity;

import static io.dasddp.tck.internal.rule.Violation.requireClose;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.rule.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What must not change an oracle's answer. These checks need no known optimum. */
final class InvarianceChecks {
  /**
   * Factors and shifts for values from 0 to 1. The last leaves a float no digit to tell them apart.
   */
  private static final double[][] CHANGES = {
    {1e-6, 0}, {1e10, 0}, {1, -2}, {1e10, -2e10}, {1, 1.7e7}
  };

  private static final int ORACLES = 3;
  private static final int QUESTIONS = 6;

  private InvarianceChecks() {}

  static void transformed(OracleQuery question) {
    reordered(question);
    DoubleSummaryStatistics range = Arrays.stream(question.values).summaryStatistics();
    double spread = range.getMax() - range.getMin();
    if (spread == 0) {
      return;
    }
    double[] plain =
        Arrays.stream(question.values).map(v -> (v - range.getMin()) / spread).toArray();
    double[] member = question.answer();
    for (double[] change : CHANGES) {
      double[] values = Arrays.stream(plain).map(v -> change[0] * v + change[1]).toArray();
      requireClose(
          "for the values rescaled and shifted to " + Violation.show(values) + ", the expectation",
          Enumerator.dot(values, question.oracle.maximize(values.clone(), question.radius)),
          Enumerator.dot(values, member),
          OracleQuery.tolerance(values) + question.tolerance() * change[0] / spread);
    }
  }

  private static void reordered(OracleQuery question) {
    Distribution reference = question.reference;
    int[] order = question.trial.permutation(reference.size());
    Distribution shuffled =
        new Distribution(
            reference.names(),
            IntStream.of(order).mapToDouble(reference::probability).toArray(),
            IntStream.of(order).mapToObj(reference::values).toArray(double[][]::new));
    double[] values = IntStream.of(order).mapToDouble(i -> question.values[i]).toArray();
    double expected = question.maximum(question.radius);
    requireClose(
        "with the outcomes in the order "
            + Violation.show(Arrays.toString(order))
            + ", the expectation",
        Enumerator.dot(values, question.around(shuffled).maximize(values.clone(), question.radius)),
        expected,
        question.tolerance());
  }

  @SuppressWarnings("ArrayRecordComponent") // Questions are never compared.
  private record Question(double[] values, double radius, double[] answer) {}

  /** Asks several oracles in turn, through one array, what a fresh oracle has each answered. */
  static void independent(OracleQuery query) {
    int size = query.reference.size();
    List<Distribution> references =
        Stream.generate(() -> query.trial.distribution(size, query.reference.names().size()))
            .limit(ORACLES)
            .toList();
    List<Question> questions = new ArrayList<>();
    double[] values = query.values;
    for (int k = 0; k < ORACLES * QUESTIONS; k++) {
      values = k / ORACLES % 2 == 0 && k % ORACLES == 0 ? query.trial.reals(size, -9, 9) : values;
      double radius = k < ORACLES * QUESTIONS / 2 ? query.drawRadius() : query.radius;
      questions.add(
          new Question(
              values,
              radius,
              query.around(references.get(k % ORACLES)).maximize(values.clone(), radius).clone()));
    }
    List<Oracle> oracles = references.stream().map(query::around).toList();
    double[] reused = new double[size];
    for (int k = 0; k < questions.size(); k++) {
      Question question = questions.get(k);
      query.trial.note("reference", references.get(k % ORACLES));
      query.trial.note("radius", question.radius);
      System.arraycopy(query.trial.note("values", question.values), 0, reused, 0, size);
      double[] p = oracles.get(k % ORACLES).maximize(reused, question.radius);
      requireClose(
          "with " + ORACLES + " oracles in use and one array for all values, the expectation",
          Enumerator.dot(question.values, p),
          Enumerator.dot(question.values, question.answer),
          OracleQuery.tolerance(question.values));
    }
  }
}
