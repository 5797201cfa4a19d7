package io.dasddp.core.internal.node;

import io.dasddp.api.model.Distribution;
import io.dasddp.core.internal.graph.Tours;
import java.util.stream.IntStream;

/**
 * Which of a node's outcomes share a solver slot. The outcomes are lined up so that neighbours are
 * alike, and each slot takes one stretch of that line, so a change of outcome costs few pivots.
 */
public final class SlotPlan {

  private final int first;
  private final int slots;
  private final int[] rank;

  /** Numbers the slots from {@code first} on. */
  SlotPlan(Distribution distribution, int first, int slots) {
    this.first = first;
    this.slots = Math.min(slots, distribution.size());
    int[] order =
        this.slots == distribution.size()
            ? IntStream.range(0, this.slots).toArray()
            : Tours.line(
                IntStream.range(0, distribution.size())
                    .mapToObj(distribution::values)
                    .toArray(double[][]::new));
    rank = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      rank[order[k]] = k;
    }
  }

  public int slot(int outcome) {
    return first + (int) ((long) rank[outcome] * slots / rank.length);
  }

  /** Returns an outcome's place in the line. */
  public int rank(int outcome) {
    return rank[outcome];
  }

  /** Returns one more than the number of the last slot. */
  int end() {
    return first + slots;
  }
}
