package io.dasddp.core.internal.simplex;

/** Where a variable stands. For the two bounds, the code is the direction in which it can move. */
final class Status {
  static final byte AT_UPPER = -1;
  static final byte FIXED = 0;
  static final byte AT_LOWER = 1;

  /** Not basic, without bounds, and at zero. */
  static final byte FREE = 2;

  static final byte BASIC = 3;

  private Status() {}
}
