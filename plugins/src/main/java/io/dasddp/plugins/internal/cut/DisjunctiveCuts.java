package io.dasddp.plugins.internal.cut;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import java.util.List;
import java.util.Optional;

/**
 * The paper's hierarchy of relaxations: Benders cuts of the convex hull over a growing number of
 * integer variables.
 */
public final class DisjunctiveCuts implements CutFamily {
  private static final Setting<Integer> LEVEL =
      Setting.integer(
          "level",
          "integer variables that the hull decides; 0 starts at 1 and rises as progress stalls",
          0,
          0,
          Integer.MAX_VALUE);
  private static final int MOST_RAISES = 64;

  /** For ServiceLoader. */
  public DisjunctiveCuts() {}

  @Override
  public String id() {
    return "disjunctive";
  }

  @Override
  public String description() {
    return "Tangents of the convex hull over some integer variables; one large LP each";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LEVEL);
  }

  @Override
  public int priority() {
    return 35;
  }

  @Override
  public CutGenerator generator(Settings settings) {
    int fixed = settings.get(LEVEL);
    if (fixed > 0) {
      return (subproblem, state) -> subproblem.hullTangent(state, fixed);
    }
    return new CutGenerator() {
      @Override
      public Optional<Cut> cut(Subproblem subproblem, double[] state) {
        return highest(subproblem, state, subproblem.level() + 1);
      }

      @Override
      public int levels() {
        return MOST_RAISES;
      }
    };
  }

  /** A level that nobody asked for by number is not worth losing the run over. */
  private static Optional<Cut> highest(Subproblem subproblem, double[] state, int level) {
    try {
      return level == 0 ? subproblem.tangent(state) : subproblem.hullTangent(state, level);
    } catch (InvalidInputException tooLarge) {
      if (level == 0) {
        throw tooLarge;
      }
      return highest(subproblem, state, level - 1);
    }
  }
}
