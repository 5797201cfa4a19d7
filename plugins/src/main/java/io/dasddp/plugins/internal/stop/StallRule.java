package io.dasddp.plugins.internal.stop;

import io.dasddp.api.Preset;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.StoppingRule;
import java.util.List;

/** The paper's stopping rule. */
public final class StallRule implements StoppingRule {
  private static final Setting<Integer> ITERATIONS =
      Setting.integer(
              "iterations",
              "iterations without progress before stopping; 0 never stops",
              0,
              0,
              Integer.MAX_VALUE)
          .withDefault(Preset.PAPER, 100);

  /** For ServiceLoader. */
  public StallRule() {}

  @Override
  public String id() {
    return "stall";
  }

  @Override
  public String description() {
    return "Stops when the bound has not moved for some iterations";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ITERATIONS);
  }

  @Override
  public boolean stops(List<Iteration> history, Settings settings) {
    int patience = settings.get(ITERATIONS);
    if (patience == 0 || history.size() <= patience) {
      return false;
    }
    double now = history.get(history.size() - 1).bound();
    return Math.abs(now - history.get(history.size() - 1 - patience).bound())
        <= 1e-9 * Math.max(1, Math.abs(now));
  }
}
