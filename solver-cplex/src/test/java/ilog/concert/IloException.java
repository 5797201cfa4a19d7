package ilog.concert;

/** Stands in for the Concert type of this name. */
public final class IloException extends Exception {
  private static final long serialVersionUID = 1;

  public IloException(String message) {
    super(message);
  }
}
