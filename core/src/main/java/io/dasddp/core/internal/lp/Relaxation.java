package io.dasddp.core.internal.lp;

/** Solves the LP relaxation of a {@link CheckedLp}, and may add rows to it in doing so. */
@FunctionalInterface
public interface Relaxation {
  /** An answer whose bound reaches the cutoff may lack a point, or break rows not yet added. */
  Answer relax(double cutoff);
}
