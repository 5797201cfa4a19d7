package io.dasddp.api;

/** A solver or another plugin failed on input that was valid. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message that says what failed. */
  public SolverException(String message) {
    super(message);
  }

  /** Creates the exception, keeping what led to it. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
