package io.dasddp.interdiction.internal.generate;

import io.dasddp.api.policy.Policy;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** The arcs whose data the corruption study corrupts. */
public final class CriticalArcs {
  private CriticalArcs() {}

  /**
   * Returns the states of the arcs that the best attack would hit. Several attacks are often
   * equally good, so it tries them all and takes the first, whatever a solver would prefer.
   *
   * @param policy of a two-stage instance with one outcome and fewer than 31 arcs to attack
   */
  public static List<String> of(Policy policy, int count, BooleanSupplier stop) {
    List<String> arcs = policy.model().stages().get(1).incomingNames();
    List<String> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 1 << arcs.size() && !stop.getAsBoolean(); set++) {
      if (Integer.bitCount(set) == count) {
        Map<String, Double> attack = new LinkedHashMap<>();
        BitSet.valueOf(new long[] {set}).stream().forEach(k -> attack.put(arcs.get(k), 1.0));
        double flow = policy.decide(2, attack, Map.of()).objective();
        if (flow < least - 1e-6) {
          least = flow;
          best = List.copyOf(attack.keySet());
        }
      }
    }
    return best;
  }
}
