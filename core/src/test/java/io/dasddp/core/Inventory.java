package io.dasddp.core;

import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import java.util.Arrays;
import java.util.Random;

/**
 * A random inventory model with whole data, which can be written in any units. Its optimum is at
 * whole stocks even where they are continuous, so dynamic programming finds it without a solver.
 */
final class Inventory {
  private static final int ROOM = 6;
  private static final double[] PROBABILITIES = {0.25, 0.45, 0.3};

  private final int stages;
  private final int[] prices;
  private final int[] capacities;
  private final int[][] demands;

  /** The factor on the objective, which is maximised if that is negative. */
  double money = 1;

  /** The factor on every quantity. */
  double unit = 1;

  double penalty = 12;

  /** The big M of a set-up that each order needs, or 0 for none. */
  double bigM;

  /** Paid in the last stage, and received in the first. */
  double constant;

  boolean wholeStock;

  Inventory(long seed) {
    this(seed, 2 + Math.floorMod(seed, 3));
  }

  Inventory(long seed, int stages) {
    Random random = new Random(seed);
    this.stages = stages;
    prices = random.ints(stages, 1, 9).toArray();
    capacities = random.ints(stages, 3, 8).toArray();
    demands = new int[stages][];
    Arrays.setAll(demands, t -> random.ints(PROBABILITIES.length, 0, 6).toArray());
  }

  Model model() {
    return (money > 0 ? Model.minimize("inventory") : Model.maximize("inventory"))
        .stages(stages, this::describe)
        .build();
  }

  double optimum() {
    double[] later = new double[ROOM + 1];
    for (int t = stages - 1; t >= 0; t--) {
      double[] values = new double[ROOM + 1];
      for (int stock = 0; stock <= ROOM; stock++) {
        for (int i = 0; i < PROBABILITIES.length; i++) {
          values[stock] += PROBABILITIES[i] * best(t, stock, demands[t][i], later);
        }
      }
      later = values;
    }
    return money * later[0];
  }

  private double best(int t, int stock, int demand, double[] later) {
    double best = Double.POSITIVE_INFINITY;
    for (int order = 0; order <= (bigM > 0 ? ROOM + demand : capacities[t]); order++) {
      for (int lost = 0; lost <= demand; lost++) {
        int next = stock + order + lost - demand;
        if (next >= 0 && next <= ROOM) {
          double setUp = bigM > 0 && order > 0 ? 7 : 0;
          best =
              Math.min(best, setUp + prices[t] * order + penalty * lost + 0.3 * next + later[next]);
        }
      }
    }
    return best;
  }

  private void describe(StageBuilder stage) {
    int t = stage.number() - 1;
    State stock = stage.state("stock", new Domain(0, ROOM * unit, wholeStock));
    Variable order =
        stage.variable(
            "order", bigM > 0 ? Domain.NON_NEGATIVE : Domain.continuous(0, capacities[t] * unit));
    Variable lost = stage.variable("lost", Domain.NON_NEGATIVE);
    RandomVariable demand =
        stage.random("demand", Arrays.stream(demands[t]).mapToDouble(d -> d * unit).toArray());
    stage.probabilities(PROBABILITIES);
    stage.constraint(
        "balance", stock.out().equalTo(stock.in().plus(order).plus(lost).minus(demand)));
    stage.constraint("lost", lost.atMost(demand));
    stage.objective(
        order
            .times(prices[t])
            .plus(lost.times(penalty))
            .plus(stock.out().times(0.3))
            .times(money / unit));
    if (bigM > 0) {
      Variable open = stage.variable("open", Domain.BINARY);
      stage.constraint("set-up", order.atMost(open.times(bigM)));
      stage.objective(open.times(7 * money));
    }
    stage.objective(Expression.of(t == 0 ? -constant : t == stages - 1 ? constant : 0));
  }
}
