package ilog.concert;

/** Stands in for the Concert type of this name. */
public interface IloRange {
  void setBounds(double lower, double upper) throws IloException;
}
