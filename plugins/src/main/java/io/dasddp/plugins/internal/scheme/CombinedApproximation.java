package io.dasddp.plugins.internal.scheme;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Domain;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Outlook;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

  /** A few rows at once save rounds of re-solving. */
  private static final int ROWS_AT_ONCE = 3;

  /** Recombining pays at a state and at a point nudged off one, but not farther away. */
  private static final double NEAR = 0.01;

  private static final int MOST_REMEMBERED = 2000;

  private final List<Domain> domains;
  private final Combiner combiner;
  private final OutcomeCuts outcomes;
  private final CutTable combined;
  private final List<Row> rows = new ArrayList<>();
  private final Map<DoubleBuffer, Cut> recombined = new ConcurrentHashMap<>();
  private final double floor;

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
    recombined.clear();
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
    List<Cut> cuts = new ArrayList<>(combined.above(state, epigraph, ROWS_AT_ONCE));
    boolean near = true;
    double[] centre = state.clone();
    for (int j = 0; j < state.length; j++) {
      if (domains.get(j).integer()) {
        centre[j] = Math.rint(state[j]);
        near &= Math.abs(centre[j] - state[j]) <= NEAR;
      }
    }
    if (near) {
      Cut cut = recombine(centre);
      if (OutcomeCuts.exceeds(cut.at(state), epigraph)) {
        cuts.add(cut);
      }
    }
    return cuts.stream().map(this::row).toList();
  }

  @Override
  public double value(double[] state) {
    return outcomes.value(state);
  }

  /**
   * The previous stage's outcomes propose much the same states, so they share the answer until the
   * next cut.
   */
  private Cut recombine(double[] state) {
    DoubleBuffer key = DoubleBuffer.wrap(state);
    Cut cut = recombined.get(key);
    if (cut == null) {
      cut = combiner.combine(state, outcomes.highest(state));
      if (recombined.size() < MOST_REMEMBERED) {
        recombined.put(key, cut);
      }
    }
    return cut;
  }

  private Row row(Cut cut) {
    Row.Builder row = Row.builder();
    for (int j = 0; j < domains.size(); j++) {
      row.add(j, -cut.slope(j));
    }
    return row.add(domains.size(), 1).atLeast(cut.intercept());
  }
}
