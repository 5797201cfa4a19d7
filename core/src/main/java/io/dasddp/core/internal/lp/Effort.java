package io.dasddp.core.internal.lp;

import java.io.Serializable;

/**
 * What solving has taken. The engine plans by it and never by the clock, so a seed gives one run.
 *
 * @param work counted operations, each weighted to about a nanosecond
 */
public record Effort(long lps, long milps, long work) implements Serializable {
  public static final Effort NONE = new Effort(0, 0, 0);

  public Effort plus(Effort other) {
    return new Effort(lps + other.lps, milps + other.milps, work + other.work);
  }

  public Effort minus(Effort other) {
    return new Effort(lps - other.lps, milps - other.milps, work - other.work);
  }
}
