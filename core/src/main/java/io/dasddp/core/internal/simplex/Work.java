package io.dasddp.core.internal.simplex;

/** Counts effort in place of a clock. The unit is about a nanosecond of compiled code. */
final class Work {
  private long total;

  void add(long amount) {
    total += amount;
  }

  long total() {
    return total;
  }
}
