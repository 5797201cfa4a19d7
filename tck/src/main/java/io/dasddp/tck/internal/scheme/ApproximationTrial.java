package io.dasddp.tck.internal.scheme;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.rule.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An approximation that is fed random cuts. Each outcome's true value is taken to be the highest of
 * its cuts and its lower bound, which is the least for which they are all valid.
 */
final class ApproximationTrial {
  final Trial trial;
  final Approximation approximation;
  final List<double[]> states;
  private final ReferenceOutlook outlook;
  private final Function<LinearProgram, MilpModel> backend;
  private final List<List<Cut>> added = new ArrayList<>();
  private final StringBuilder history = new StringBuilder();

  ApproximationTrial(
      PluginUnderTest<Scheme> subject,
      Trial trial,
      ReferenceOutlook outlook,
      Function<LinearProgram, MilpModel> backend) {
    this.trial = trial;
    this.outlook = outlook;
    this.backend = backend;
    states = Enumerator.states(outlook.stateDomains().size(), outlook.stateDomains().get(0));
    trial.note("cuts added", history);
    approximation = subject.plugin().start(outlook, subject.settings());
  }

  double[] drawState() {
    return states.get(trial.between(0, states.size() - 1)).clone();
  }

  /** Adds one cut for each outcome, and returns their expectation at the state. */
  double add(double[] state) {
    List<Cut> cuts =
        Stream.generate(
                () -> Cut.through(state, trial.between(-4, 12), trial.numbers(state.length, -9, 9)))
            .limit(outlook.reference().size())
            .toList();
    added.add(cuts);
    history.append("\n  at ").append(Arrays.toString(state)).append(": ").append(cuts);
    double expected = expectation(cuts.stream().mapToDouble(cut -> cut.at(state)).toArray(), state);
    approximation.add(state, cuts);
    return expected;
  }

  /** Throws if a number is above the true cost-to-go at a state. */
  void requireBelowTruth(String what, double number, double[] state) {
    double[] values = new double[outlook.reference().size()];
    Arrays.setAll(
        values,
        i ->
            added.stream()
                .mapToDouble(cuts -> cuts.get(i).at(state))
                .reduce(outlook.lowerBound(i), Math::max));
    double truth = expectation(values, state);
    require(
        number <= truth + tolerance(truth),
        "at the state %s, %s is %s, above the cost-to-go %s that the cuts prove",
        state,
        what,
        number,
        truth);
  }

  static double tolerance(double value) {
    return 10 * Violation.tolerance(value);
  }

  private double expectation(double[] values, double[] state) {
    return Enumerator.expectation(
        outlook.attitude(), outlook.reference(), values, outlook.radius(state));
  }

  /** Loads the formulation with some rows. The caller closes the model. */
  MilpModel load(List<Row> rows) {
    LinearProgram fixed = approximation.formulation();
    List<Column> columns = new ArrayList<>(fixed.columns());
    for (int j = 0; j < outlook.stateDomains().size(); j++) {
      columns.set(j, Column.continuous(0, 0, 0));
    }
    return backend.apply(
        new LinearProgram(columns, Stream.concat(fixed.rows().stream(), rows.stream()).toList()));
  }

  /** Solves a loaded formulation with the state fixed. */
  Solution minimize(MilpModel model, double[] state) {
    model.setBounds(IntStream.range(0, state.length).toArray(), state, state);
    boolean integer =
        approximation.formulation().columns().stream().skip(state.length).anyMatch(Column::integer);
    Solution solution = integer ? model.solve(Limits.NONE) : model.relax(Limits.NONE);
    require(
        solution.status() == Solution.Status.OPTIMAL,
        "at the state %s the formulation is %s",
        state,
        solution.status());
    return solution;
  }

  /** Solves the LP relaxation of a loaded formulation halfway between two states. */
  Solution relaxBetweenStates(MilpModel model) {
    double[] point = drawState();
    double[] other = drawState();
    Arrays.setAll(point, j -> (point[j] + other[j]) / 2);
    model.setBounds(IntStream.range(0, point.length).toArray(), point, point);
    return model.relax(Limits.NONE);
  }

  void requireValid(MilpModel model) {
    states.forEach(
        state ->
            requireBelowTruth(
                "the formulation's minimum", minimize(model, state).objective(), state));
  }
}
