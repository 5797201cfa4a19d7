package io.dasddp.tck.internal.rule;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One seeded attempt to break a rule. Sizes grow with the seed, so the first failure is a small
 * one, and the same on every run.
 */
public final class Trial {
  private static final int SEEDS_PER_SIZE = 3;
  private static final int FIRST_WIDE_SEED = 1000;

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

  /**
   * Runs a check on each of some cases at the edge of what real models do, the simplest first. A
   * plugin may refuse such a case with an {@link InvalidInputException}, since that misleads
   * nobody.
   */
  public static <T> void each(List<T> cases, BiConsumer<Trial, T> check) {
    for (int k = 0; k < cases.size(); k++) {
      T next = cases.get(k);
      run(
          FIRST_WIDE_SEED + k,
          trial -> {
            try {
              check.accept(trial, next);
            } catch (InvalidInputException refusal) {
              trial.note("refused", refusal);
            }
          });
    }
  }

  /** Runs a check with one seed. A failure gains the seed and the notes. */
  public static void run(int seed, Consumer<Trial> check) {
    Trial trial = new Trial(seed);
    try {
      check.accept(trial);
    } catch (Inapplicable e) {
      throw e;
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

  /** Draws a number that uses all its digits. */
  public double real(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  /** Draws numbers that use all their digits. */
  public double[] reals(int count, double least, double most) {
    return random.doubles(count, least, most).toArray();
  }

  /** Draws an order of some positions. */
  public int[] permutation(int count) {
    int[] order = new int[count];
    for (int k = 0; k < count; k++) {
      int other = between(0, k);
      order[k] = order[other];
      order[other] = k;
    }
    return order;
  }

  /** Draws a value of a domain, which is often one of its ends. */
  public double within(Domain domain) {
    double lower =
        Double.isFinite(domain.lower()) ? domain.lower() : Math.min(0, domain.upper()) - 100;
    double upper = Double.isFinite(domain.upper()) ? domain.upper() : Math.max(0, lower) + 100;
    double value = oneIn(3) ? oneOf(lower, upper) : real(lower, upper);
    return domain.integer() ? Math.rint(value) + 0.0 : value;
  }

  /** Draws a state. */
  public double[] within(List<Domain> domains) {
    return domains.stream().mapToDouble(this::within).toArray();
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

  /**
   * Draws a distribution whose outcomes have both signs and some size.
   *
   * @param rare whether some probabilities are tiny; the first is then about 2e-5
   */
  public Distribution distribution(int outcomes, int coordinates, double unit, boolean rare) {
    double[] weights = new double[outcomes];
    Arrays.setAll(
        weights,
        i ->
            real(0.1, 1)
                * (i == 1 ? 1 : rare ? oneOf(1, 1, 1, 0, 1e-4, 1e-6, 1e-9) : oneIn(8) ? 0 : 1));
    if (rare) {
      weights[0] = 2e-5 * Arrays.stream(weights).skip(1).sum();
    }
    double total = Arrays.stream(weights).sum();
    double[][] points = new double[outcomes][];
    Arrays.setAll(
        points, i -> i > 1 && oneIn(10) ? points[i - 1] : reals(coordinates, -unit, unit));
    return new Distribution(
        IntStream.range(0, coordinates).mapToObj(k -> "u" + k).toList(),
        Arrays.stream(weights).map(w -> w / total).toArray(),
        points);
  }
}
