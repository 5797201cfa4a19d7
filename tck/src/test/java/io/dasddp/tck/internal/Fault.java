package io.dasddp.tck.internal;

import io.dasddp.api.plugin.Plugin;
import java.util.List;
import java.util.stream.Stream;

/**
 * A deliberately broken plugin, the rule that must catch it, and words that the report must hold.
 */
record Fault(String rule, String name, Plugin plugin, String finding) {
  static List<Fault> all() {
    return Stream.of(
            FaultySets.all(),
            FaultyBackends.all(),
            FaultyCuts.all(),
            FaultySchemes.all(),
            SetSlips.all(),
            BackendSlips.all(),
            CutSlips.all(),
            SchemeSlips.all(),
            SmallSlips.all(),
            ModelFaults.all())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public String toString() {
    return rule + ": " + name;
  }
}
