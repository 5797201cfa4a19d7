package io.dasddp.tck.internal;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import java.util.List;

/** A model that passes every call on, so that a subclass can spoil one. */
class ForwardingModel implements MilpModel {
  private final MilpModel real;

  ForwardingModel(MilpModel real) {
    this.real = real;
  }

  @Override
  public void addColumns(List<Column> columns) {
    real.addColumns(columns);
  }

  @Override
  public void addRows(List<Row> rows) {
    real.addRows(rows);
  }

  @Override
  public void removeRows(int[] rows) {
    real.removeRows(rows);
  }

  @Override
  public void setBounds(int[] columns, double[] lower, double[] upper) {
    real.setBounds(columns, lower, upper);
  }

  @Override
  public void setCosts(int[] columns, double[] costs) {
    real.setCosts(columns, costs);
  }

  @Override
  public void setRowBounds(int[] rows, double[] lower, double[] upper) {
    real.setRowBounds(rows, lower, upper);
  }

  @Override
  public void setCoefficient(int row, int column, double value) {
    real.setCoefficient(row, column, value);
  }

  @Override
  public void setInteger(int column, boolean integer) {
    real.setInteger(column, integer);
  }

  @Override
  public Solution relax(Limits limits) {
    return real.relax(limits);
  }

  @Override
  public Solution solve(Limits limits) {
    return real.solve(limits);
  }

  @Override
  public void interrupt() {
    real.interrupt();
  }

  @Override
  public void close() {
    real.close();
  }
}
