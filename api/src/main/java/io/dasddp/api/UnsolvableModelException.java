package io.dasddp.api;

/**
 * The model is infeasible or unbounded. The message names the stage, outcome and incoming state.
 */
public final class UnsolvableModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message that is fit to show to a user as it is. */
  public UnsolvableModelException(String message) {
    super(message);
  }
}
