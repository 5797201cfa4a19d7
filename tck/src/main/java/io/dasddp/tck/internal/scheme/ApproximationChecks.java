package io.dasddp.tck.internal.scheme;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.tck.internal.rule.Threads;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What an approximation must do as cuts arrive. */
final class ApproximationChecks {
  private static final int ROUNDS = 3;
  private static final int MOST_SEPARATIONS = 200;

  private ApproximationChecks() {}

  static void valid(ApproximationTrial session) {
    for (int round = 0; round <= ROUNDS; round++) {
      if (round > 0) {
        session.add(session.drawState());
      }
      try (MilpModel model = session.load(session.approximation.rows())) {
        session.requireValid(model);
      }
    }
  }

  static void tight(ApproximationTrial session) {
    for (int round = 0; round < ROUNDS; round++) {
      double[] state = session.drawState();
      double expected = session.add(state);
      double least = expected - session.tolerance(expected);
      try (MilpModel model = session.load(session.approximation.rows())) {
        double minimum = session.minimize(model, state).objective();
        require(
            minimum >= least,
            "at the state %s the formulation's minimum is %s, below the expectation %s of its cuts",
            state,
            minimum,
            expected);
      }
      double value = session.approximation.value(state);
      require(
          value >= least,
          "at the state %s the value is %s, below the expectation %s of its cuts",
          state,
          value,
          expected);
    }
  }

  static void growing(ApproximationTrial session) {
    Approximation approximation = session.approximation;
    for (int round = 0; round < ROUNDS; round++) {
      List<Row> rows = List.copyOf(approximation.rows());
      double[] before = session.states.stream().mapToDouble(approximation::value).toArray();
      session.add(session.drawState());
      require(
          approximation.rows().stream().limit(rows.size()).toList().equals(rows),
          "the rows %s became %s",
          rows,
          approximation.rows());
      for (int k = 0; k < before.length; k++) {
        double[] state = session.states.get(k);
        double value = approximation.value(state);
        session.requireBelowTruth("the value", value, state);
        require(
            value >= before[k] - session.tolerance(value),
            "at the state %s the value fell from %s to %s",
            state,
            before[k],
            value);
      }
    }
  }

  static void separation(ApproximationTrial session) {
    fill(session);
    try (MilpModel model = session.load(List.of())) {
      Solution fractional = session.relaxBetweenStates(model);
      if (fractional.hasValues()) {
        separate(session, model, fractional.values());
      }
      session.states.forEach(state -> separateUpToValue(session, model, state));
      session.requireValid(model);
    }
  }

  private static void separateUpToValue(
      ApproximationTrial session, MilpModel model, double[] state) {
    double value = session.approximation.value(state);
    Solution solution = session.minimize(model, state);
    for (int step = 0; solution.objective() < value - session.tolerance(value); step++) {
      require(
          step < MOST_SEPARATIONS && separate(session, model, exactlyAt(state, solution)),
          "at the state %s the violated rows raise the minimum only to %s, below the value %s",
          state,
          solution.objective(),
          value);
      solution = session.minimize(model, state);
    }
  }

  /** Returns a solution's point with the state free of the backend's rounding. */
  private static double[] exactlyAt(double[] state, Solution solution) {
    double[] point = solution.values().clone();
    System.arraycopy(state, 0, point, 0, state.length);
    return point;
  }

  private static boolean separate(ApproximationTrial session, MilpModel model, double[] point) {
    List<Row> rows = session.approximation.violated(point.clone());
    rows.forEach(
        row ->
            require(
                row.violation(point) > 0, "the point %s does not break the row %s", point, row));
    model.addRows(rows);
    return !rows.isEmpty();
  }

  static void readOnly(ApproximationTrial session) {
    Approximation approximation = session.approximation;
    fill(session);
    double[] state = session.drawState();
    double[] given = state.clone();
    session.add(given);
    require(Arrays.equals(given, state), "add changed the state %s to %s", state, given);
    List<double[]> points;
    try (MilpModel model = session.load(List.of())) {
      points = session.states.stream().map(at -> session.minimize(model, at).values()).toList();
    }
    IntFunction<List<Object>> ask =
        k -> {
          double[] at = session.states.get(k).clone();
          double[] point = points.get(k).clone();
          List<Object> answers =
              List.of(
                  approximation.value(at),
                  approximation.violated(point),
                  List.copyOf(approximation.rows()));
          require(
              Arrays.equals(at, session.states.get(k)) && Arrays.equals(point, points.get(k)),
              "value or violated changed its argument");
          return answers;
        };
    List<List<Object>> first = IntStream.range(0, points.size()).mapToObj(ask).toList();
    Arrays.fill(given, Double.NaN);
    Threads.together(
        thread -> {
          for (int call = 0; call < 20; call++) {
            int k = (call + thread) % points.size();
            List<Object> again = ask.apply(k);
            require(
                again.equals(first.get(k)),
                "at the state %s, value, violated and rows gave %s and then %s",
                session.states.get(k),
                first.get(k),
                again);
          }
        });
  }

  private static void fill(ApproximationTrial session) {
    for (int round = 0; round < ROUNDS; round++) {
      session.add(session.drawState());
    }
  }
}
