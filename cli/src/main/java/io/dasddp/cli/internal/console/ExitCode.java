package io.dasddp.cli.internal.console;

import io.dasddp.api.training.Status;

/** The exit codes, which scripts depend on. */
public final class ExitCode {
  public static final int OK = 0;
  public static final int FAILURE = 1;
  public static final int BAD_INPUT = 2;
  public static final int UNSOLVABLE = 3;
  public static final int INTERRUPTED = 130;

  private ExitCode() {}

  /** Returns the code of a run that produced a result. */
  public static int of(Status status) {
    return status == Status.INTERRUPTED ? INTERRUPTED : OK;
  }
}
