package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/**
 * A sparse triangular matrix with a unit diagonal. Each entry joins an earlier position to a later
 * one and is linked into a list of each, so a solve in either direction touches only the entries
 * that it needs.
 */
final class Triangle {
  private static final int END = -1;

  private int size;
  private int[] earlier = new int[16];
  private int[] later = new int[16];
  private double[] entries = new double[16];
  private int[] nextUp = new int[16];
  private int[] nextDown = new int[16];
  private int[] firstUp = new int[0];
  private int[] firstDown = new int[0];

  /** A bit for each position whose list is not empty. */
  private long[] linkedUp = new long[0];

  private long[] linkedDown = new long[0];

  int size() {
    return size;
  }

  /** Removes all entries, and makes room for some positions. */
  void reset(int positions) {
    size = 0;
    if (positions > firstUp.length) {
      firstUp = new int[positions];
      firstDown = new int[positions];
      linkedUp = new long[Bits.words(positions)];
      linkedDown = new long[linkedUp.length];
    }
    Arrays.fill(firstUp, END);
    Arrays.fill(firstDown, END);
    Arrays.fill(linkedUp, 0);
    Arrays.fill(linkedDown, 0);
  }

  /** Adds an entry whose later position is known only by a name, until {@link #resolve}. */
  void add(int position, int name, double entry) {
    if (size == entries.length) {
      grow();
    }
    earlier[size] = position;
    later[size] = name;
    entries[size++] = entry;
  }

  /** Replaces the names by their positions. An entry whose name has none, -1, is left out. */
  void resolve(int[] positions) {
    for (int e = 0; e < size; e++) {
      later[e] = positions[later[e]];
      if (later[e] >= 0) {
        link(e);
      }
    }
  }

  /** Joins a new last position to earlier ones, by a multiple of some entries. */
  void border(int position, SparseVector line, double multiple) {
    for (int k = 0; k < line.size; k++) {
      add(line.indices[k], position, multiple * line.values[k]);
      link(size - 1);
    }
  }

  /** Stops a position from affecting any other. */
  void isolate(int position) {
    firstUp[position] = END;
    firstDown[position] = END;
  }

  /**
   * Solves from the first position to the last and scales the result, in place and into a list.
   * Returns the work.
   */
  int ascend(Accumulator vector, double[] scales, SparseVector out) {
    long[] pattern = vector.pattern;
    double[] values = vector.values;
    int work = 2 * pattern.length;
    out.size = 0;
    for (int word = 0; word < pattern.length; word++) {
      for (long bits = pattern[word] & linkedUp[word]; bits != 0; ) {
        int position = (word << 6) + Bits.lowest(bits);
        work += spread(vector, values[position], firstUp[position], nextUp, later);
        bits = pattern[word] & linkedUp[word] & (-2L << position);
      }
      for (long bits = pattern[word]; bits != 0; bits &= bits - 1) {
        int position = (word << 6) + Bits.lowest(bits);
        double value = values[position];
        value = Math.abs(value) > Accumulator.TINY ? value * scales[position] : 0;
        values[position] = value;
        if (value != 0) {
          out.add(position, value);
        }
      }
    }
    return work + 8 * out.size;
  }

  /**
   * Solves from the last position to the first, and drains the result into a list under the
   * positions' names. Those named -1 are left out. Returns the work.
   */
  int descend(Accumulator vector, int[] names, SparseVector out) {
    long[] pattern = vector.pattern;
    double[] values = vector.values;
    int work = 2 * pattern.length;
    out.size = 0;
    for (int word = pattern.length - 1; word >= 0; word--) {
      for (long bits = pattern[word] & linkedDown[word]; bits != 0; ) {
        int position = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
        work += spread(vector, values[position], firstDown[position], nextDown, earlier);
        bits = pattern[word] & linkedDown[word] & ((1L << position) - 1);
      }
      for (long bits = pattern[word]; bits != 0; bits &= bits - 1) {
        int position = (word << 6) + Bits.lowest(bits);
        double value = values[position];
        values[position] = 0;
        if (Math.abs(value) > Accumulator.TINY && names[position] >= 0) {
          out.add(names[position], value);
        }
      }
      pattern[word] = 0;
    }
    return work + 8 * out.size;
  }

  /** Subtracts a multiple of one list of entries, and returns the work. */
  private int spread(Accumulator vector, double multiple, int first, int[] next, int[] targets) {
    int work = 15;
    if (Math.abs(multiple) > Accumulator.TINY) {
      double[] values = vector.values;
      long[] pattern = vector.pattern;
      double[] entries = this.entries;
      for (int e = first; e != END; e = next[e]) {
        int target = targets[e];
        values[target] -= multiple * entries[e];
        pattern[target >> 6] |= 1L << target;
        work += 4;
      }
    }
    return work;
  }

  private void link(int e) {
    int from = earlier[e];
    int to = later[e];
    nextUp[e] = firstUp[from];
    firstUp[from] = e;
    linkedUp[from >> 6] |= 1L << from;
    nextDown[e] = firstDown[to];
    firstDown[to] = e;
    linkedDown[to >> 6] |= 1L << to;
  }

  private void grow() {
    int length = size + size / 2;
    earlier = Arrays.copyOf(earlier, length);
    later = Arrays.copyOf(later, length);
    entries = Arrays.copyOf(entries, length);
    nextUp = Arrays.copyOf(nextUp, length);
    nextDown = Arrays.copyOf(nextDown, length);
  }
}
