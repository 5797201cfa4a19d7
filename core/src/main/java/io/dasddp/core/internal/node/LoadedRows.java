package io.dasddp.core.internal.node;

import io.dasddp.api.milp.Row;
import io.dasddp.core.internal.lp.CheckedLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The rows of a cost-to-go that one solver model holds now. They follow its fixed rows. */
final class LoadedRows {
  /** How many rows may pile up before the idle ones go. */
  private static final int SLACK = 20;

  /** A row is idle once it has not been binding for this many requests. */
  private static final int IDLE = 2;

  private static final class Entry {
    final Row source;
    long lastBinding;

    Entry(Row source, long lastBinding) {
      this.source = source;
      this.lastBinding = lastBinding;
    }
  }

  private final CheckedLp lp;
  private final CostToGoColumns layout;
  private final int first;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Row> sources = new HashSet<>();
  private long clock;
  private int kept;

  LoadedRows(CheckedLp lp, CostToGoColumns layout) {
    this.lp = lp;
    this.layout = layout;
    this.first = lp.rowCount();
  }

  /** Loads a row that is never unloaded. A strict one is a feasibility cut. */
  void pin(Row row, boolean strict) {
    entries.add(new Entry(row, Long.MAX_VALUE));
    lp.addRow(layout.place(row), strict);
  }

  /** Loads the rows that are not loaded yet, and returns whether there were any. */
  boolean offer(List<Row> rows) {
    int before = entries.size();
    for (Row row : rows) {
      if (sources.add(row)) {
        entries.add(new Entry(row, clock));
        lp.addRow(layout.place(row), false);
      }
    }
    return entries.size() > before;
  }

  /** Does the same with few of the first rows, among which are those that keep the LP bounded. */
  boolean offerOldest(List<Row> rows) {
    for (int count = 4; count < rows.size(); count *= 4) {
      if (offer(rows.subList(0, count))) {
        return true;
      }
    }
    return offer(rows);
  }

  /** Notes which rows an LP's duals rest on. */
  void observe(double[] rowDuals) {
    for (int k = 0; k < entries.size(); k++) {
      if (rowDuals[first + k] != 0) {
        Entry entry = entries.get(k);
        entry.lastBinding = Math.max(entry.lastBinding, clock);
      }
    }
  }

  /** Starts a new request, first unloading the idle rows if many have piled up. */
  void tick() {
    clock++;
    if (entries.size() <= kept + SLACK) {
      return;
    }
    int[] idle =
        IntStream.range(0, entries.size())
            .filter(k -> entries.get(k).lastBinding < clock - IDLE)
            .toArray();
    for (int k = idle.length - 1; k >= 0; k--) {
      sources.remove(entries.remove(idle[k]).source);
    }
    lp.removeRows(Arrays.stream(idle).map(k -> first + k).toArray());
    kept = entries.size();
  }
}
