package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/** A list of indices with their values. */
final class SparseVector {
  int[] indices = new int[16];
  double[] values = new double[16];
  int size;

  void add(int index, double value) {
    if (size == indices.length) {
      reserve(1);
    }
    indices[size] = index;
    values[size++] = value;
  }

  /** Removes all entries, and makes room for some. */
  void reset(int room) {
    size = 0;
    reserve(room);
  }

  /** Makes room for more entries. */
  void reserve(int more) {
    if (size + more > indices.length) {
      indices = Arrays.copyOf(indices, size + size / 2 + more);
      values = Arrays.copyOf(values, indices.length);
    }
  }

  double norm() {
    double squares = 0;
    for (int k = 0; k < size; k++) {
      squares += values[k] * values[k];
    }
    return Math.sqrt(squares);
  }

  double get(int index) {
    for (int k = 0; k < size; k++) {
      if (indices[k] == index) {
        return values[k];
      }
    }
    return 0;
  }
}
