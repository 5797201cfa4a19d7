package io.dasddp.tck.internal.scheme;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.reference.Shape;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.rule.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An approximation that is fed random cuts. Each outcome's true value is taken to be the highest of
 * its cuts and its lower bound, which is the least for which they are all valid.
 */
final class ApproximationTrial {
  private static final int WIDE_STATES = 5;

  final Trial trial;
  final Approximation approximation;
  final List<double[]> states;
  private final ReferenceOutlook outlook;
  private final @Nullable Shape shape;
  private final Function<LinearProgram, MilpModel> backend;
  private final List<List<Cut>> added = new ArrayList<>();
  private final StringBuilder history = new StringBuilder();

  /** Starts a trial on a wide shape, or without one on small whole numbers at every state. */
  ApproximationTrial(
      PluginUnderTest<Scheme> subject,
      @Nullable Shape shape,
      Trial trial,
      ReferenceOutlook outlook,
      Function<LinearProgram, MilpModel> backend) {
    this.trial = trial;
    this.outlook = outlook;
    this.backend = backend;
    this.shape = shape;
    List<Domain> domains = outlook.stateDomains();
    states =
        shape == null
            ? Enumerator.states(domains.size(), domains.get(0))
            : Stream.generate(() -> trial.within(domains)).limit(WIDE_STATES).toList();
    trial.note("cuts added", history);
    approximation = subject.plugin().start(outlook, subject.settings());
  }

  double[] drawState() {
    return states.get(trial.between(0, states.size() - 1)).clone();
  }

  /** Adds one cut for each outcome, and returns their expectation at the state. */
  double add(double[] state) {
    List<Cut> cuts =
        shape == null
            ? Stream.generate(
                    () ->
                        Cut.through(
                            state, trial.between(-4, 12), trial.numbers(state.length, -9, 9)))
                .limit(outlook.reference().size())
                .toList()
            : wideCuts(shape, state);
    added.add(cuts);
    history.append("\n  at ").append(Arrays.toString(state)).append(": ").append(cuts);
    double expected = expectation(cuts.stream().mapToDouble(cut -> cut.at(state)).toArray(), state);
    approximation.add(state, cuts);
    return expected;
  }

  /** Draws cuts that are sometimes the last ones raised. A rare outcome is a costly one. */
  private List<Cut> wideCuts(Shape wide, double[] state) {
    if (!added.isEmpty() && trial.oneIn(4)) {
      return added.get(added.size() - 1).stream()
          .map(cut -> new Cut(cut.intercept() + wide.unit(), cut.slopes()))
          .toList();
    }
    List<Cut> cuts = new ArrayList<>();
    for (double probability : outlook.reference().probabilities()) {
      double height =
          probability > 0 && probability < 1e-4 ? trial.real(1e3, 1e4) : trial.real(-4, 12);
      double[] slopes = new double[state.length];
      Arrays.setAll(slopes, j -> wide.slope(j) * trial.real(-9, 9));
      cuts.add(Cut.through(state, wide.origin() + wide.unit() * height, slopes));
    }
    return cuts;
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

  double tolerance(double value) {
    return 10 * Violation.tolerance(value) + (shape == null ? 0 : 1e-5 * shape.unit());
  }

  private double expectation(double[] values, double[] state) {
    return outlook.expectation(values, state);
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
