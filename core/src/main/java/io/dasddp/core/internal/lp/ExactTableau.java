package io.dasddp.core.internal.lp;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A condensed simplex tableau in whole numbers, pivoted without fractions after Edmonds and
 * Bareiss. Each line gives one basic variable, or at the end the objective, as a combination of the
 * nonbasic ones. A line keeps the denominator of its last change, so a pivot skips lines that it
 * does not touch.
 */
final class ExactTableau {
  /** Spare bits in the objective, which make up for the one change to it that is not a pivot. */
  private static final int SPARE_BITS = 128;

  private final BigInteger[][] lines;
  private final BigInteger[] denominators;

  /** The tableau's variable is the program's times two to this power: columns, rows, objective. */
  private final int[] shifts;

  private final int[] basic;
  private final int[] nonbasic;
  private BigInteger determinant = BigInteger.ONE;
  private long work;

  ExactTableau(LpData lp) {
    int size = lp.size();
    int count = lp.rows.size();
    lines = new BigInteger[count + 1][size];
    denominators = new BigInteger[count + 1];
    shifts = new int[size + count + 1];
    nonbasic = IntStream.range(0, size).toArray();
    basic = IntStream.rangeClosed(size, size + count).toArray();
    for (int i = 0; i < count; i++) {
      fill(i, lp.rows.get(i).columns, lp.rows.get(i).coefficients, 0);
    }
    fill(count, nonbasic, lp.costs, SPARE_BITS);
  }

  int basic(int line) {
    return basic[line];
  }

  int nonbasic(int place) {
    return nonbasic[place];
  }

  /** Returns the work so far, in products of machine words. */
  long work() {
    return work;
  }

  int sign(int line, int place) {
    return lines[line][place].signum();
  }

  /** Returns the rate at which a line's variable grows with a nonbasic one, rounded. */
  double rate(int line, int place) {
    return quotient(
        lines[line][place], denominators[line], shifts[nonbasic[place]] - shifts[basic[line]]);
  }

  /** Returns a line's variable less a number, rounded only at the end. */
  double excess(int line, double[] values, double number) {
    int least = number == 0 ? Integer.MAX_VALUE : exponent(number) + shifts[basic[line]];
    for (int place = 0; place < values.length; place++) {
      if (values[place] != 0 && sign(line, place) != 0) {
        least = Math.min(least, exponent(values[place]) + shifts[nonbasic[place]]);
      }
    }
    if (least == Integer.MAX_VALUE) {
      return 0;
    }
    BigInteger sum = times(denominators[line], -number, shifts[basic[line]] - least);
    for (int place = 0; place < values.length; place++) {
      if (values[place] != 0 && sign(line, place) != 0) {
        sum = sum.add(times(lines[line][place], values[place], shifts[nonbasic[place]] - least));
      }
    }
    return quotient(sum, denominators[line], least - shifts[basic[line]]);
  }

  /** Compares two nonbasic variables by their cost for each unit that they move a line. */
  int compareRatios(int line, int first, int second) {
    BigInteger[] costs = lines[lines.length - 1];
    return costs[first]
        .multiply(lines[line][second])
        .abs()
        .compareTo(costs[second].multiply(lines[line][first]).abs());
  }

  void dropReducedCost(int place) {
    lines[lines.length - 1][place] = BigInteger.ZERO;
  }

  /** Swaps a line's basic variable with a nonbasic one. */
  void pivot(int line, int place) {
    BigInteger[] own = lines[line];
    if (!denominators[line].equals(determinant)) {
      Arrays.setAll(own, k -> own[k].multiply(determinant).divide(denominators[line]));
    }
    BigInteger pivot = own[place].abs();
    boolean positive = own[place].signum() > 0;
    own[place] = determinant.negate();
    if (positive) {
      Arrays.setAll(own, k -> own[k].negate());
    }
    for (int i = 0; i < lines.length; i++) {
      if (i != line && sign(i, place) != 0) {
        substitute(i, place, own, pivot);
      }
    }
    denominators[line] = pivot;
    determinant = pivot;
    int leaving = basic[line];
    basic[line] = nonbasic[place];
    nonbasic[place] = leaving;
  }

  private void substitute(int line, int place, BigInteger[] solved, BigInteger pivot) {
    BigInteger[] entries = lines[line];
    BigInteger factor = entries[place];
    entries[place] = BigInteger.ZERO;
    long words = 4L + pivot.bitLength() / 32;
    for (int k = 0; k < entries.length; k++) {
      if (entries[k].signum() != 0 || solved[k].signum() != 0) {
        entries[k] =
            entries[k].multiply(pivot).add(factor.multiply(solved[k])).divide(denominators[line]);
        work += words * words;
      }
    }
    denominators[line] = pivot;
  }

  private void fill(int line, int[] columns, double[] coefficients, int spare) {
    int shift =
        spare
            - Arrays.stream(coefficients)
                .filter(a -> a != 0)
                .mapToInt(ExactTableau::exponent)
                .min()
                .orElse(0);
    shifts[basic[line]] = shift;
    denominators[line] = BigInteger.ONE;
    Arrays.fill(lines[line], BigInteger.ZERO);
    for (int k = 0; k < columns.length; k++) {
      lines[line][columns[k]] = times(BigInteger.ONE, coefficients[k], shift);
    }
  }

  /** Returns the power of two that a number is an odd multiple of. */
  private static int exponent(double number) {
    int last = Math.getExponent(number) - 52;
    return last + Long.numberOfTrailingZeros((long) Math.scalb(number, -last));
  }

  /** Returns {@code whole × number × 2^shift}, which must be whole. */
  private static BigInteger times(BigInteger whole, double number, int shift) {
    if (number == 0) {
      return BigInteger.ZERO;
    }
    int exponent = exponent(number);
    return whole
        .multiply(BigInteger.valueOf((long) Math.scalb(number, -exponent)))
        .shiftLeft(exponent + shift);
  }

  /** Returns {@code numerator / denominator × 2^shift}, correctly rounded but for rare ties. */
  private static double quotient(BigInteger numerator, BigInteger denominator, int shift) {
    if (numerator.signum() == 0) {
      return 0;
    }
    int dropped = Math.max(0, denominator.bitLength() - 96);
    int raised = denominator.bitLength() - dropped + 72 - numerator.bitLength();
    return Math.scalb(
        numerator.shiftLeft(raised).divide(denominator.shiftRight(dropped)).doubleValue(),
        shift - raised - dropped);
  }
}
