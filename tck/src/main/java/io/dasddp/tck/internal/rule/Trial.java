package io.dasddp.tck.internal.rule;

import io.dasddp.api.model.Distribution;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One seeded attempt to break a rule. Sizes grow with the seed, so the first failure is a small
 * one, and the same on every run.
 */
public final class Trial {
  private static final int SEEDS_PER_SIZE = 3;

  private final int seed;
  private final SplittableRandom random;
  private final Map<String, Object> notes = new LinkedHashMap<>();

  private Trial(int seed) {
    this.seed = seed;
    random = new SplittableRandom(seed);
  }

  /** Runs a check with the seeds from 0 up, and stops at the first that fails. */
  public static void repeat(int count, Consumer<Trial> check) {
    for (int seed = 0; seed < count; seed++) {
      run(seed, check);
    }
  }

  /** Runs a check with one seed. A failure gains the seed and the notes. */
  public static void run(int seed, Consumer<Trial> check) {
    Trial trial = new Trial(seed);
    try {
      check.accept(trial);
    } catch (RuntimeException e) {
      StringBuilder report =
          new StringBuilder(Violation.describe(e)).append("\nseed: ").append(seed);
      trial.notes.forEach(
          (name, value) ->
              report.append('\n').append(name).append(": ").append(Violation.show(value)));
      throw new Violation(report.toString().replace(" \n", "\n"));
    }
  }

  public int seed() {
    return seed;
  }

  /** Records a part of the counterexample, replacing any of the same name, and returns it. */
  public <T> T note(String name, T value) {
    notes.put(name, value);
    return value;
  }

  /** Draws a size, which stays near the least for the first seeds. */
  public int size(int least, int most) {
    return between(least, Math.min(most, least + 1 + seed / SEEDS_PER_SIZE));
  }

  /** Draws a whole number; both ends are included. */
  public int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  public boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  public double oneOf(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Draws whole numbers; both ends are included. */
  public double[] numbers(int count, int least, int most) {
    return random.ints(count, least, most + 1).asDoubleStream().toArray();
  }

  /** Draws a distribution, often with unequal or zero probabilities and repeated outcomes. */
  public Distribution distribution(int outcomes, int coordinates) {
    double[] weights = numbers(outcomes, 0, 4);
    weights[between(0, outcomes - 1)]++;
    double total = Arrays.stream(weights).sum();
    double[][] points = new double[outcomes][];
    Arrays.setAll(points, i -> i > 1 && oneIn(6) ? points[i - 1] : numbers(coordinates, 0, 5));
    return new Distribution(
        IntStream.range(0, coordinates).mapToObj(k -> "u" + k).toList(),
        Arrays.stream(weights).map(w -> w / total).toArray(),
        points);
  }
}
