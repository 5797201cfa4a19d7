package ilog.concert;

/** Stands in for the Concert type of this name. */
public interface IloNumVar {
  double getUB();

  void setLB(double lower) throws IloException;

  void setUB(double upper) throws IloException;
}
