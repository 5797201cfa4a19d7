package io.dasddp.solver.highs.internal;

/** How one run of HiGHS ended. */
enum Ending {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED_OR_INFEASIBLE,
  TIME_LIMIT,
  INTERRUPTED,
  FAILED;

  /** Reads a kHighsModelStatus constant. */
  static Ending of(int modelStatus) {
    return switch (modelStatus) {
      case 7 -> OPTIMAL;
      case 8 -> INFEASIBLE;
      case 9, 10 -> UNBOUNDED_OR_INFEASIBLE;
      case 13 -> TIME_LIMIT;
      case 17 -> INTERRUPTED;
      default -> FAILED;
    };
  }
}
