package io.dasddp.plugins.internal.ambiguity;

/** Hands out positions by decreasing key, sorting only as far as they are asked for. */
final class Ranking {
  private final double[] keys;
  private final int[] heap;
  private int size;

  /** Ranks every position of an array, which it keeps and writes to in {@link #rekeyFirst}. */
  Ranking(double[] keys) {
    this.keys = keys;
    size = keys.length;
    heap = new int[size];
    for (int i = 0; i < size; i++) {
      heap[i] = i;
    }
    for (int i = size / 2 - 1; i >= 0; i--) {
      sink(i);
    }
  }

  /** Returns the positions of an array in order of increasing key. */
  static int[] increasing(double[] keys) {
    Ranking ranking = new Ranking(keys);
    for (int left = keys.length; left > 0; left--) {
      int first = ranking.removeFirst();
      ranking.heap[left - 1] = first;
    }
    return ranking.heap;
  }

  int first() {
    return heap[0];
  }

  int removeFirst() {
    int first = heap[0];
    heap[0] = heap[--size];
    sink(0);
    return first;
  }

  void rekeyFirst(double key) {
    keys[heap[0]] = key;
    sink(0);
  }

  private void sink(int from) {
    int at = from;
    int item = heap[at];
    double key = keys[item];
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[heap[child + 1]] > keys[heap[child]]) {
        child++;
      }
      if (keys[heap[child]] <= key) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = item;
  }
}
