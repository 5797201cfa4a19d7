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

  /** Makes room for more entries. */
  void reserve(int more) {
    if (size + more > indices.length) {
      indices = Arrays.copyOf(indices, size + size / 2 + more);
      values = Arrays.copyOf(values, indices.length);
    }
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
