package io.dasddp.solver.highs.internal;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The functions of shim.cpp. Each throws SolverException when HiGHS fails. Text is UTF-8. */
final class Shim {
  private Shim() {}

  /** Opens a HiGHS library for the life of the process. */
  static native long open(byte[] path);

  static native String version(long library);

  /** Creates an instance whose runs stop while the first byte of a direct buffer is not zero. */
  static native long create(long library, ByteBuffer stopFlag);

  static native void destroy(long handle);

  /** Returns whether HiGHS took the option. */
  static native boolean setOption(long handle, byte[] name, byte[] value);

  static native void addColumns(long handle, double[] costs, double[] lower, double[] upper);

  static native void addRows(
      long handle, double[] lower, double[] upper, int[] starts, int[] columns, double[] values);

  static native void removeRows(long handle, int[] rows);

  static native void setBounds(
      long handle, boolean ofRows, int[] positions, double[] lower, double[] upper);

  static native void setCosts(long handle, int[] columns, double[] costs);

  static native void setCoefficient(long handle, int row, int column, double value);

  /** Takes 1 for each integer column and 0 for each other. */
  static native void setIntegrality(long handle, int[] flags);

  static native void clearSolver(long handle);

  /** Returns the model status. */
  static native int run(long handle, double seconds);

  /** Fills the arrays and returns the objective, or NaN if what is asked for is not valid. */
  static native double solution(
      long handle, double[] values, double @Nullable [] reducedCosts, double @Nullable [] rowDuals);

  /** Returns the bound of a MILP run. After an LP it means nothing. */
  static native double dualBound(long handle);

  /** Fills in a multiplier for each row of an infeasible LP, and returns whether there are any. */
  static native boolean dualRay(long handle, double[] ray);
}
