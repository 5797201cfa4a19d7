package io.dasddp.plugins.internal.sampling;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.sampling.BranchChances;
import io.dasddp.api.sampling.Sampler;
import io.dasddp.api.scheme.Outlook;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Draws from the distribution that the attitude picks, so that cuts are made where the worst or
 * best case puts its mass.
 */
public final class ExtremeSampler implements Sampler {
  private static final Setting<Double> EVEN =
      Setting.number(
          "even",
          "the share of the chances that is spread evenly over all outcomes",
          0.2,
          0.001,
          1);

  /** For ServiceLoader. */
  public ExtremeSampler() {}

  @Override
  public String id() {
    return "extreme";
  }

  @Override
  public String description() {
    return "Draws from the worst or best distribution at each state; solves every outcome on the way";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(EVEN);
  }

  @Override
  public BranchChances start(Model model, Settings settings, Consumer<String> warnings) {
    double even = settings.get(EVEN);
    return junction -> {
      Outlook outlook = junction.outlook();
      if (outlook.attitude() == Attitude.NEUTRAL) {
        return outlook.reference().probabilities();
      }
      // A branch that looks harmless may only lack cuts, so each keeps some chance.
      double[] chances = outlook.distribution(junction.values(), junction.state());
      Arrays.setAll(chances, i -> (1 - even) * chances[i] + even / chances.length);
      return chances;
    };
  }
}
