package io.dasddp.api;

/**
 * Bad input or options. The message names the place, the cause and, where there is one, a remedy.
 */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message that is fit to show to a user as it is. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the exception, keeping what led to it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
