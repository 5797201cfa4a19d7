package io.dasddp.plugins.internal.scheme;

import io.dasddp.api.Attitude;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Domain;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Outlook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One epigraph column under cuts that each combine one cut of every outcome, as in schemes S and C.
 * The outcomes' cuts are also kept apart, and recombined for any new state that a solve proposes.
 * That gives the strength of a multi-cut model without its size, and without solving the next stage
 * again.
 */
final class CombinedApproximation implements Approximation {
  /** Makes one valid cut that meets the outlook's expectation of the given cuts at a state. */
  @FunctionalInterface
  interface Combiner {
    Cut combine(double[] state, List<Cut> cuts);
  }

  private static final double FRAC = Double.parseDouble(System.getProperty("x.frac", "-1"));
  private final List<Domain> domains;
  private final Combiner combiner;
  private final OutcomeCuts outcomes;
  private final CutTable combined;
  private final List<Row> rows = new ArrayList<>();
  private final double floor;
  private final boolean anywhere;

  CombinedApproximation(Outlook outlook, Combiner combiner) {
    this.domains = outlook.stateDomains();
    this.combiner = combiner;
    this.outcomes = new OutcomeCuts(outlook);
    this.floor =
        IntStream.range(0, outlook.reference().size())
            .mapToDouble(outlook::lowerBound)
            .min()
            .orElseThrow();
    this.combined = new CutTable(domains.size());
    combined.add(new Cut(floor, new double[domains.size()]));
    anywhere = outlook.attitude() != Attitude.RECEPTIVE;
  }

  @Override
  public LinearProgram formulation() {
    List<Column> columns =
        new ArrayList<>(Collections.nCopies(domains.size(), Column.continuous(0, 0, 0)));
    columns.add(Column.continuous(floor, Double.POSITIVE_INFINITY, 1));
    return new LinearProgram(columns, List.of());
  }

  @Override
  public void add(double[] state, List<Cut> cuts) {
    outcomes.add(cuts);
    Cut cut = combiner.combine(state, cuts);
    combined.add(cut);
    rows.add(row(cut));
  }

  @Override
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  @Override
  public List<Row> violated(double[] point) {
    double[] state = Arrays.copyOf(point, domains.size());
    double epigraph = point[state.length];
    if (isState(state)) {
      List<Cut> highest = outcomes.highest(state);
      Cut cut = combiner.combine(state, highest);
      return OutcomeCuts.exceeds(cut.at(state), epigraph) ? List.of(row(cut)) : List.of();
    }
    Cut cut = combined.highest(state);
    if (FRAC >= 0 && !OutcomeCuts.exceeds(cut.at(state), epigraph)) {
      double[] centre = state.clone();
      if (!anywhere) {
        Arrays.setAll(centre, j -> Math.rint(state[j]));
      }
      cut = combiner.combine(centre, outcomes.highest(state));
      if (cut.at(state) - epigraph < FRAC * Math.abs(epigraph)) {
        return List.of();
      }
    }
    return OutcomeCuts.exceeds(cut.at(state), epigraph) ? List.of(row(cut)) : List.of();
  }

  @Override
  public double value(double[] state) {
    return outcomes.value(state);
  }

  private boolean isState(double[] point) {
    for (int j = 0; j < point.length; j++) {
      if (point[j] != Math.rint(point[j]) && domains.get(j).integral()) {
        return false;
      }
    }
    return true;
  }

  private Row row(Cut cut) {
    Row.Builder row = Row.builder();
    for (int j = 0; j < domains.size(); j++) {
      row.add(j, -cut.slope(j));
    }
    return row.add(domains.size(), 1).atLeast(cut.intercept());
  }
}
