package io.dasddp.runner.spark.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Gives each lane a home, where its warm model stays. A lane moves only when its executor is lost,
 * or to give a new one its share.
 */
final class Placement {
  private final Map<Integer, ExecutorSlot> homes = new TreeMap<>();
  private final List<ExecutorSlot> known = new ArrayList<>();

  /** Returns the slot of each of a round's lanes. There must be a slot. */
  Map<Integer, ExecutorSlot> place(Collection<Integer> lanes, List<ExecutorSlot> slots) {
    adapt(slots);
    Map<Integer, ExecutorSlot> placed = new LinkedHashMap<>();
    Map<ExecutorSlot, Integer> load = new HashMap<>();
    for (int lane : lanes) {
      ExecutorSlot home = homes.get(lane);
      if (home != null) {
        placed.put(lane, home);
        load.merge(home, 1, Integer::sum);
      }
    }
    if (placed.size() < lanes.size()) {
      Map<ExecutorSlot, Integer> housed = new HashMap<>();
      homes.values().forEach(home -> housed.merge(home, 1, Integer::sum));
      Comparator<ExecutorSlot> emptiest =
          Comparator.<ExecutorSlot>comparingInt(slot -> load.getOrDefault(slot, 0))
              .thenComparingInt(slot -> housed.getOrDefault(slot, 0));
      for (int lane : lanes) {
        if (!placed.containsKey(lane)) {
          ExecutorSlot home = slots.stream().min(emptiest).orElseThrow();
          homes.put(lane, home);
          placed.put(lane, home);
          load.merge(home, 1, Integer::sum);
          housed.merge(home, 1, Integer::sum);
        }
      }
    }
    return placed;
  }

  private void adapt(List<ExecutorSlot> slots) {
    if (known.size() == slots.size() && known.equals(slots)) {
      return;
    }
    known.retainAll(slots);
    homes.values().retainAll(known);
    int added = slots.size() - known.size();
    // Each old slot gives up the newcomers' share of its lanes. They are taken at even steps,
    // because a round uses neighbouring lanes.
    Map<ExecutorSlot, Integer> seen = new HashMap<>();
    homes
        .values()
        .removeIf(home -> seen.merge(home, 1, Integer::sum) * added % slots.size() < added);
    known.clear();
    known.addAll(slots);
  }
}
