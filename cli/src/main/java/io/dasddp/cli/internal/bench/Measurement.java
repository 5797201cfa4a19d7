package io.dasddp.cli.internal.bench;

import io.dasddp.api.model.Sense;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.io.text.Text;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What one solve gave and took. A figure that is not known is NaN.
 *
 * @param status that of the result, or {@link #REFUSED} or {@link #FAILED} if there is none
 * @param peakMegabytes the most resident memory that the process has had so far
 * @param megabytes its resident memory after the solve
 * @param message why there is no result
 */
record Measurement(
    String status,
    boolean minimizes,
    double bound,
    double gap,
    double seconds,
    double iterations,
    double lpSolves,
    double milpSolves,
    double peakMegabytes,
    double megabytes,
    String message)
    implements Serializable {
  static final String REFUSED = "refused";
  static final String FAILED = "failed";
  private static final double TOLERANCE = 1e-5;

  /** How a result compares with a known optimum. */
  enum Check {
    /** There is no known optimum, or no result. */
    NONE,
    /** The result is optimal, and its bound is the known optimum. */
    OK,
    /** The result is not optimal, and its bound is on the right side. */
    VALID,
    WRONG
  }

  static Measurement of(Result result) {
    List<Iteration> history = result.history();
    Iteration last =
        history.isEmpty()
            ? new Iteration(0, 0, OptionalDouble.empty(), 0, 0, 0, 0)
            : history.get(history.size() - 1);
    return new Measurement(
        Text.word(result.status()),
        result.sense() == Sense.MINIMIZE,
        result.bound(),
        result.gap().orElse(Double.NaN),
        result.seconds(),
        last.number(),
        (double) last.lpSolves(),
        (double) last.milpSolves(),
        resident("VmHWM:"),
        resident("VmRSS:"),
        "");
  }

  static Measurement none(String status, String message) {
    double n = Double.NaN;
    return new Measurement(status, true, n, n, n, n, n, n, n, n, message);
  }

  boolean optimal() {
    return status.equals("optimal");
  }

  Check against(OptionalDouble optimum) {
    if (optimum.isEmpty() || Double.isNaN(bound)) {
      return Check.NONE;
    }
    double known = optimum.getAsDouble();
    double excess = (minimizes ? bound - known : known - bound) / Math.max(1, Math.abs(known));
    if (optimal()) {
      return excess <= TOLERANCE && -excess <= TOLERANCE + gap ? Check.OK : Check.WRONG;
    }
    return excess <= TOLERANCE ? Check.VALID : Check.WRONG;
  }

  /** Returns a figure of Linux's account of this process in MiB, which other systems lack. */
  private static double resident(String field) {
    try {
      return Files.readAllLines(Path.of("/proc/self/status")).stream()
          .filter(line -> line.startsWith(field))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .findFirst()
          .orElse(Double.NaN);
    } catch (IOException e) {
      return Double.NaN;
    }
  }
}
