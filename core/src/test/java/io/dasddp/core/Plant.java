package io.dasddp.core;

import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Random multi-level production LPs with coefficients from 0.001 to 60 and no way to buy in. Demand
 * grows and capacity only covers its average, so early stages must build stock for later ones.
 */
public final class Plant {
  private static final int STAGES = 3;

  private final int items;

  /** How much of an item goes into one of a later item. */
  private final double[][] parts;

  private final double[][] loads;
  private final double[][][] demands;
  private final double[] holding;
  private final double[] capacities;

  private Plant(Random random) {
    items = 4 + random.nextInt(9);
    parts = new double[items][items];
    loads = new double[2 + random.nextInt(6)][items];
    demands = new double[STAGES][items][];
    holding = random.ints(items, 1, 10).asDoubleStream().toArray();
    double[] level = new double[items];
    for (int i = items - 1; i >= 0; i--) {
      for (int t = 0; t < STAGES; t++) {
        demands[t][i] = random.ints(t == 0 ? 1 : 3, 10 * t, 10 * t + 10).asDoubleStream().toArray();
        level[i] += Arrays.stream(demands[t][i]).max().orElseThrow() / STAGES;
      }
      for (int k = i + 1; k < items; k++) {
        parts[i][k] = random.nextDouble() < 0.35 ? coefficient(random, 10) : 0;
        level[i] += parts[i][k] * level[k];
      }
    }
    capacities = new double[loads.length];
    for (int r = 0; r < loads.length; r++) {
      for (int i = 0; i < items; i++) {
        loads[r][i] = random.nextDouble() < 0.6 ? coefficient(random, 60) : 0;
        capacities[r] += loads[r][i] * level[i];
      }
      capacities[r] *= 1 + 0.1 * random.nextInt(3) * random.nextDouble();
    }
  }

  public static Model model(long seed) {
    return Model.minimize("plant").stages(STAGES, new Plant(new Random(seed))::describe).build();
  }

  private static double coefficient(Random random, double most) {
    return Math.rint(Math.pow(1000 * most, random.nextDouble())) / 1000;
  }

  private void describe(StageBuilder stage) {
    List<Variable> made =
        IntStream.range(0, items)
            .mapToObj(i -> stage.variable("make" + i, Domain.NON_NEGATIVE))
            .toList();
    for (int i = 0; i < items; i++) {
      double[] used = parts[i];
      State kept = stage.state("keep" + i, Domain.NON_NEGATIVE);
      Expression need =
          Expression.sum(items, k -> made.get(k).times(used[k]))
              .plus(stage.random("demand" + i, demands[stage.number() - 1][i]));
      stage.constraint("balance" + i, kept.out().equalTo(kept.in().plus(made.get(i)).minus(need)));
      stage.objective(kept.out().times(holding[i]));
    }
    for (int r = 0; r < loads.length; r++) {
      double[] load = loads[r];
      stage.constraint(
          "capacity" + r,
          Expression.sum(items, i -> made.get(i).times(load[i])).atMost(capacities[r]));
    }
  }
}
