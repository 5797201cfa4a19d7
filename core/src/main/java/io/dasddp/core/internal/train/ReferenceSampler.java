package io.dasddp.core.internal.train;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.sampling.BranchChances;
import io.dasddp.api.sampling.Sampler;
import java.util.Arrays;
import java.util.function.Consumer;

/** Draws from the reference distribution. It lives here so that the engine always has a sampler. */
public final class ReferenceSampler implements Sampler {
  /**
   * An ambiguity set can give any branch mass, so each gets this share of an even chance at least.
   */
  private static final double LEAST_CHANCE = 0.2;

  /** For ServiceLoader. */
  public ReferenceSampler() {}

  @Override
  public String id() {
    return "reference";
  }

  @Override
  public String description() {
    return "Draws from the reference distribution; under ambiguity, rare outcomes are drawn more often";
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public BranchChances start(Model model, Settings settings, Consumer<String> warnings) {
    return junction -> {
      double[] chances = junction.outlook().reference().probabilities();
      if (junction.outlook().attitude() != Attitude.NEUTRAL) {
        Arrays.setAll(chances, i -> Math.max(chances[i], LEAST_CHANCE / chances.length));
        double total = Arrays.stream(chances).sum();
        Arrays.setAll(chances, i -> chances[i] / total);
      }
      return chances;
    };
  }
}
