package io.dasddp.interdiction.internal.generate;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Distribution;
import io.dasddp.interdiction.internal.instance.Arc;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Network;
import io.dasddp.interdiction.internal.instance.Period;
import io.dasddp.interdiction.internal.instance.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The instances of the paper's data-corruption study, in which an attack on an arc may fail. */
public final class Corruption {
  private Corruption() {}

  /**
   * Returns a two-stage instance in which every attack works. A capacity is normal with a whole
   * mean from 20 to 40 and a quarter of that as its deviation, cut off at zero and twice the mean.
   */
  public static Instance clean(Grid grid, int samples, double budget, long seed) {
    Network network =
        grid.network(
            seed,
            random -> {
              int mean = random.nextInt(20, 41);
              return new Quantity.Normal(mean, mean / 4.0, 0, 2.0 * mean, false);
            },
            true);
    return new InstanceSampler(2, samples, budget, seed)
        .sample("corruption-" + grid.rows() + "x" + grid.columns(), network);
  }

  /**
   * Returns the deterministic instance of the true means, whose optimal attack is the critical
   * arcs.
   */
  public static Instance meanValue(Instance clean) {
    double[][] means = {new OutcomeSampler(clean.problem()).means()};
    return withSamples(clean, Period.equallyLikely(0, clean.problem().randomNames(), means));
  }

  /**
   * Returns an instance in which the attacks on some arcs fail in a share of the samples. Its
   * recipe stays clean, so fresh samples are too.
   *
   * @param critical the arcs by their states, such as {@code x[3]}
   * @param share rounded to a number of samples; for one seed, a larger share adds to a smaller one
   */
  public static Instance contaminate(
      Instance clean, Collection<String> critical, double share, long seed) {
    Checks.share("the contaminated share", share);
    List<Arc> fallible = network(clean).fallible();
    Distribution samples = clean.period(2).outcomes();
    double[][] values =
        IntStream.range(0, samples.size()).mapToObj(samples::values).toArray(double[][]::new);
    List<double[]> shuffled = new ArrayList<>(Arrays.asList(values));
    Collections.shuffle(shuffled, new Random(seed));
    for (String state : critical) {
      Arc arc =
          fallible.stream()
              .filter(a -> a.state().equals(state))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "'" + state + "' is not the state of an arc that can be attacked"));
      int k = samples.names().indexOf(arc.successName());
      shuffled.subList(0, (int) Math.round(share * values.length)).forEach(sample -> sample[k] = 0);
    }
    return withSamples(
        clean, new Period(0, new Distribution(samples.names(), samples.probabilities(), values)));
  }

  private static Instance withSamples(Instance clean, Period samples) {
    return new Instance(clean.name(), network(clean), List.of(clean.period(1), samples));
  }

  private static Network network(Instance instance) {
    if (instance.problem() instanceof Network network && network.attacksMayFail()) {
      return network;
    }
    throw new InvalidInputException(
        "the study needs a max-flow instance with \"attacksMayFail\": true");
  }
}
