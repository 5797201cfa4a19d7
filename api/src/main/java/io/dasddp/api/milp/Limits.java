package io.dasddp.api.milp;

/**
 * When one solve may stop.
 *
 * @param seconds the wall-clock time allowed to this solve alone, or positive infinity
 * @param gap a MILP counts as optimal once {@code objective - bound <= gap × max(1, |objective|)}
 */
public record Limits(double seconds, double gap) {
  /** No time limit, and a gap of 1e-9. */
  public static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, 1e-9);

  /** Refuses NaN and negative values with {@link IllegalArgumentException}. */
  public Limits {
    if (!(seconds >= 0 && gap >= 0)) {
      throw new IllegalArgumentException(
          "the limits are " + seconds + " seconds and a gap of " + gap);
    }
  }
}
