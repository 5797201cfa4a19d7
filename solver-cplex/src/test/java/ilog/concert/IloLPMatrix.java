package ilog.concert;

/** Stands in for the Concert type of this name. */
public interface IloLPMatrix extends IloAddable {
  int addCols(IloNumVar[] variables);

  int addRows(double[] lower, double[] upper, int[][] columns, double[][] values)
      throws IloException;

  void removeRows(int[] rows);

  void setNZ(int row, int column, double value);

  int getNrows();

  IloRange getRange(int row);
}
