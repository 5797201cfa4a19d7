package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/**
 * A dense vector that is zero between uses, with a bit for each entry that may not be. The bits
 * yield the entries in order, at a cost that hardly depends on the vector's length.
 */
final class Accumulator {
  /** An entry no larger than this is rounding noise. */
  static final double TINY = 1e-14;

  double[] values = new double[0];
  long[] pattern = new long[0];

  void reserve(int length) {
    if (length > values.length) {
      pattern = Arrays.copyOf(pattern, Bits.words(length));
      values = Arrays.copyOf(values, pattern.length << 6);
    }
  }

  void add(int index, double value) {
    values[index] += value;
    pattern[index >> 6] |= 1L << index;
  }

  /** Adds a multiple of the entries from one place in two parallel arrays up to another. */
  void add(int[] indices, double[] entries, int from, int to, double multiple) {
    double[] values = this.values;
    long[] pattern = this.pattern;
    for (int k = from; k < to; k++) {
      int index = indices[k];
      values[index] += multiple * entries[k];
      pattern[index >> 6] |= 1L << index;
    }
  }

  /** Adds a multiple of each entry to another vector, at its place there if that is not -1. */
  void addTo(Accumulator target, int[] places, double multiple) {
    for (int word = 0; word < pattern.length; word++) {
      for (long bits = pattern[word]; bits != 0; bits &= bits - 1) {
        int index = (word << 6) + Bits.lowest(bits);
        if (places[index] >= 0) {
          target.add(places[index], multiple * values[index]);
        }
      }
    }
  }

  /**
   * Moves some entries into a list, in increasing order, but for noise. Clears the others, and
   * returns their norm.
   *
   * @param marks a bit for each entry
   * @param marked whether the list takes the marked entries, or those that are not
   */
  double drain(long[] marks, boolean marked, SparseVector out) {
    double[] values = this.values;
    double squares = 0;
    out.size = 0;
    for (int word = 0; word < pattern.length; word++) {
      long present = pattern[word];
      if (present != 0) {
        long wanted = marked ? marks[word] : ~marks[word];
        pattern[word] = 0;
        take(word, present & wanted, out);
        for (long bits = present & ~wanted; bits != 0; bits &= bits - 1) {
          int index = (word << 6) + Bits.lowest(bits);
          squares += values[index] * values[index];
          values[index] = 0;
        }
      }
    }
    return Math.sqrt(squares);
  }

  private void take(int word, long chosen, SparseVector out) {
    double[] values = this.values;
    for (long bits = chosen; bits != 0; bits &= bits - 1) {
      int index = (word << 6) + Bits.lowest(bits);
      double value = values[index];
      values[index] = 0;
      if (Math.abs(value) > TINY) {
        out.add(index, value);
      }
    }
  }
}
