package io.dasddp.core.internal.node;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.core.internal.graph.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What is known about the cost from one stage on, as a function of the state that enters it. */
public final class CostToGo {
  private static final int MOST_REMEMBERED = 50_000;

  private final Approximation approximation;
  private final List<Row> feasibility = new ArrayList<>();
  private final Map<Point, Double> values = new ConcurrentHashMap<>();
  private int version;

  CostToGo(Approximation approximation) {
    this.approximation = approximation;
  }

  /** Returns the cost after the last stage, which is nothing. */
  static CostToGo none(int stateCount) {
    return new CostToGo(new Nothing(stateCount));
  }

  /** Returns the approximation at a state. */
  public double value(Point state) {
    Double known = values.get(state);
    if (known != null) {
      return known;
    }
    double value = approximation.value(state.values());
    if (values.size() < MOST_REMEMBERED) {
      values.put(state, value);
    }
    return value;
  }

  /** Returns a number that grows with every update. */
  public int version() {
    return version;
  }

  Approximation approximation() {
    return approximation;
  }

  /** Returns the feasibility cuts as rows over the state. */
  List<Row> feasibility() {
    return feasibility;
  }

  void refine(Point state, List<Cut> cuts) {
    approximation.add(state.values(), cuts);
    values.clear();
    version++;
  }

  void exclude(Cut cut) {
    Row.Builder row = Row.builder();
    double[] slopes = cut.slopes();
    for (int j = 0; j < slopes.length; j++) {
      row.add(j, slopes[j]);
    }
    feasibility.add(row.atMost(-cut.intercept()));
    version++;
  }

  private record Nothing(int stateCount) implements Approximation {
    @Override
    public LinearProgram formulation() {
      return new LinearProgram(
          Collections.nCopies(stateCount, Column.continuous(0, 0, 0)), List.of());
    }

    @Override
    public void add(double[] state, List<Cut> cuts) {
      throw new IllegalStateException("no stage follows the last");
    }

    @Override
    public List<Row> rows() {
      return List.of();
    }

    @Override
    public List<Row> violated(double[] point) {
      return List.of();
    }

    @Override
    public double value(double[] state) {
      return 0;
    }
  }
}
