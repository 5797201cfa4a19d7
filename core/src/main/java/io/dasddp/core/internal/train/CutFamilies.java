package io.dasddp.core.internal.train;

import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.plugin.Capability;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.node.SubproblemTask;
import io.dasddp.core.internal.node.Workspace;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The chosen cut families, cheapest first, and the strength that they are asked for. */
@Singleton
final class CutFamilies {
  private final List<Configured<CutFamily>> families;
  private final Workspace workspace;
  private int level;

  @Inject
  CutFamilies(List<Configured<CutFamily>> families, Workspace workspace) {
    this.families = families;
    this.workspace = workspace;
  }

  /** Returns the question to each family that can cut the cost-to-go of some successors. */
  List<SubproblemTask.CutOf> fitting(Successors next) {
    boolean binary = next.hasBinaryStates();
    List<SubproblemTask.CutOf> fitting = new ArrayList<>();
    for (int family = 0; family < families.size(); family++) {
      if (binary || !families.get(family).has(Capability.NEEDS_BINARY_STATES)) {
        fitting.add(new SubproblemTask.CutOf(family, level));
      }
    }
    return fitting;
  }

  boolean isTight(SubproblemTask.CutOf question) {
    return families.get(question.family()).has(Capability.TIGHT);
  }

  boolean anyIsTight() {
    return families.stream().anyMatch(family -> family.has(Capability.TIGHT));
  }

  /** Asks the families for stronger cuts from now on, and returns whether any has them. */
  boolean strengthen() {
    boolean stronger =
        IntStream.range(0, families.size())
            .anyMatch(family -> workspace.generator(family).levels() > level + 1);
    level += stronger ? 1 : 0;
    return stronger;
  }
}
