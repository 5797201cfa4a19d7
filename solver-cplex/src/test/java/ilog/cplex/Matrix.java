package ilog.cplex;

import ilog.concert.IloException;
import ilog.concert.IloLPMatrix;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The stand-in's model. Like CPLEX's own implementation classes, it is not public. */
final class Matrix implements IloLPMatrix {
  final List<Var> columns = new ArrayList<>();
  private final List<Range> rows = new ArrayList<>();
  private final Runnable onChange;

  Matrix(Runnable onChange) {
    this.onChange = onChange;
  }

  class Range implements IloRange {
    final Map<Integer, Double> entries = new TreeMap<>();
    double lower;
    double upper;

    @Override
    public void setBounds(double lower, double upper) throws IloException {
      onChange.run();
      if (!Double.isFinite(lower) || !Double.isFinite(upper) || lower > upper) {
        throw new IloException("bounds must not cross, and infinity is Double.MAX_VALUE");
      }
      this.lower = lower;
      this.upper = upper;
    }

    double low() {
      return lower <= -1e20 ? Double.NEGATIVE_INFINITY : lower;
    }

    double high() {
      return upper >= 1e20 ? Double.POSITIVE_INFINITY : upper;
    }
  }

  final class Var extends Range implements IloNumVar {
    double cost;

    @Override
    public double getUB() {
      return upper;
    }

    @Override
    public void setLB(double value) throws IloException {
      setBounds(value, upper);
    }

    @Override
    public void setUB(double value) throws IloException {
      setBounds(lower, value);
    }
  }

  @Override
  public int addCols(IloNumVar[] variables) {
    onChange.run();
    for (IloNumVar variable : variables) {
      columns.add((Var) variable);
    }
    return columns.size() - variables.length;
  }

  @Override
  public int addRows(double[] lower, double[] upper, int[][] indices, double[][] values)
      throws IloException {
    for (int i = 0; i < lower.length; i++) {
      Range range = new Range();
      range.setBounds(lower[i], upper[i]);
      for (int k = 0; k < indices[i].length; k++) {
        if (indices[i][k] >= columns.size()
            || range.entries.put(indices[i][k], values[i][k]) != null) {
          throw new IloException("an index must name a column, at most once a row");
        }
      }
      rows.add(range);
    }
    return rows.size() - lower.length;
  }

  @Override
  public void removeRows(int[] indices) {
    onChange.run();
    rows.removeAll(Arrays.stream(indices).mapToObj(rows::get).toList());
  }

  @Override
  public void setNZ(int row, int column, double value) {
    onChange.run();
    rows.get(row).entries.put(column, value);
  }

  @Override
  public int getNrows() {
    return rows.size();
  }

  @Override
  public IloRange getRange(int row) {
    return rows.get(row);
  }

  LinearProgram program(Set<IloNumVar> integers) {
    List<Row> built = new ArrayList<>();
    for (Range range : rows) {
      Row.Builder row = Row.builder();
      range.entries.forEach(row::add);
      built.add(row.between(range.low(), range.high()));
    }
    return new LinearProgram(
        columns.stream()
            .map(v -> new Column(v.low(), v.high(), v.cost, integers.contains(v)))
            .toList(),
        built);
  }
}
