package io.dasddp.core.internal.lp;

/** No attempt gave an answer that passes the checks, though the solvers did answer. */
public final class Unsettled extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unsettled(String message) {
    super(message);
  }
}
