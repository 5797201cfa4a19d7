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
      pattern = Arrays.copyOf(pattern, (length + length / 8 + 63) >> 6);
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
        int index = word << 6 | Long.numberOfTrailingZeros(bits);
        if (places[index] >= 0) {
          target.add(places[index], multiple * values[index]);
        }
      }
    }
  }

  /** Moves the entries that are not noise into a list, in increasing order. */
  void drain(SparseVector out) {
    double[] values = this.values;
    long[] pattern = this.pattern;
    out.size = 0;
    for (int word = 0; word < pattern.length; word++) {
      for (long bits = pattern[word]; bits != 0; bits &= bits - 1) {
        int index = word << 6 | Long.numberOfTrailingZeros(bits);
        double value = values[index];
        values[index] = 0;
        if (Math.abs(value) > TINY) {
          out.add(index, value);
        }
      }
      pattern[word] = 0;
    }
  }

  void clear() {
    for (int word = 0; word < pattern.length; word++) {
      for (long bits = pattern[word]; bits != 0; bits &= bits - 1) {
        values[word << 6 | Long.numberOfTrailingZeros(bits)] = 0;
      }
      pattern[word] = 0;
    }
  }
}
