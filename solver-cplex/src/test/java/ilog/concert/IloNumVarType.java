package ilog.concert;

/** Stands in for the Concert type of this name. */
public final class IloNumVarType {
  public static final IloNumVarType Int = new IloNumVarType();

  private IloNumVarType() {}
}
