package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/** Sparse vectors that share two arrays. One that outgrows its room moves to their end. */
final class SparseLists {
  int[] start = new int[0];
  int[] end = new int[0];
  int[] indices = new int[0];
  double[] values = new double[0];
  private int[] limit = new int[0];
  private int used;

  /** Starts again with a number of lists, each of which must be opened before use. */
  void reset(int lists, int entries) {
    if (lists > start.length) {
      start = new int[lists];
      end = new int[lists];
      limit = new int[lists];
    }
    used = 0;
    reserve(entries);
  }

  /** Makes a list empty, with room for some entries. */
  void open(int list, int room) {
    reserve(room);
    start[list] = used;
    end[list] = used;
    used += room;
    limit[list] = used;
  }

  int size(int list) {
    return end[list] - start[list];
  }

  void add(int list, int index, double value) {
    if (end[list] == limit[list]) {
      relocate(list);
    }
    int place = end[list]++;
    indices[place] = index;
    values[place] = value;
  }

  /** Adds an entry to a list whose indices increase, and keeps them so. */
  void insert(int list, int index, double value) {
    add(list, index, value);
    int place = end[list] - 1;
    for (; place > start[list] && indices[place - 1] > index; place--) {
      indices[place] = indices[place - 1];
      values[place] = values[place - 1];
    }
    indices[place] = index;
    values[place] = value;
  }

  /** Removes an entry that a list has, keeps the others in order, and returns its value. */
  double remove(int list, int index) {
    int last = --end[list];
    int place = start[list];
    while (indices[place] != index) {
      place++;
    }
    double value = values[place];
    for (; place < last; place++) {
      indices[place] = indices[place + 1];
      values[place] = values[place + 1];
    }
    return value;
  }

  private void relocate(int list) {
    int from = start[list];
    int size = size(list);
    open(list, 2 * size + 4);
    System.arraycopy(indices, from, indices, start[list], size);
    System.arraycopy(values, from, values, start[list], size);
    end[list] += size;
  }

  private void reserve(int more) {
    if (used + more > indices.length) {
      indices = Arrays.copyOf(indices, used + used / 2 + more);
      values = Arrays.copyOf(values, indices.length);
    }
  }
}
