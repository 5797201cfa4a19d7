package io.dasddp.plugins.internal.cut;

import io.dasddp.api.Preset;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import java.util.List;
import java.util.Optional;

/** The strengthened Benders cuts of Zou, Ahmed and Sun. */
public final class StrengthenedCuts implements CutFamily {
  private static final Setting<Boolean> PARETO =
      Setting.flag("pareto", "start from Pareto-optimal slopes, as benders does", true)
          .withDefault(Preset.PAPER, false);

  /** For ServiceLoader. */
  public StrengthenedCuts() {}

  @Override
  public String id() {
    return "strengthened";
  }

  @Override
  public String description() {
    return "The slopes of a Benders cut with the best intercept; one LP and one MILP each";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(PARETO);
  }

  @Override
  public boolean usedByDefault(Preset preset) {
    return preset == Preset.PAPER;
  }

  @Override
  public int priority() {
    return 40;
  }

  @Override
  public CutGenerator generator(Settings settings) {
    CutGenerator start = settings.get(PARETO) ? BendersCuts::paretoTangent : Subproblem::tangent;
    return (subproblem, state) ->
        start
            .cut(subproblem, state)
            .flatMap(
                tangent -> {
                  double intercept = subproblem.price(tangent.slopes()).bound();
                  return intercept == Double.POSITIVE_INFINITY
                      ? Optional.empty()
                      : Optional.of(
                          new Cut(Math.max(intercept, tangent.intercept()), tangent.slopes()));
                });
  }
}
