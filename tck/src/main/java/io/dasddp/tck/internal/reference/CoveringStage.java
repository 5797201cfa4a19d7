package io.dasddp.tck.internal.reference;

import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.api.model.Variable;
import io.dasddp.tck.internal.rule.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One stage of a reference instance, with binary outgoing states. Two random demands are covered by
 * the incoming states, the outgoing states and two whole-number orders; what is short costs a
 * penalty. Costs have both signs, and swing with the demands, so that states rank the outcomes
 * differently.
 */
public final class CoveringStage {
  private static final int DEMANDS = 2;
  private static final int ORDERS = 2;
  private static final int LARGEST_ORDER = 2;

  private final int incoming;
  private final int outgoing;
  private final Distribution demands;
  private final double mostShort;
  private final double fixedCost;
  private final double[] penalties;

  /** Over the incoming states, the outgoing states and the orders, as are the rows below. */
  private final double[] costs;

  private final double[][] swings = new double[DEMANDS][];
  private final double[][] covers = new double[DEMANDS][];

  CoveringStage(Trial trial, int incoming, int outgoing, int outcomes, double mostShort) {
    this.incoming = incoming;
    this.outgoing = outgoing;
    this.mostShort = mostShort;
    demands = trial.distribution(outcomes, DEMANDS);
    fixedCost = trial.between(-20, 20);
    penalties = trial.numbers(DEMANDS, 3, 9);
    int size = incoming + outgoing + ORDERS;
    Arrays.setAll(swings, r -> trial.numbers(size, -3, 3));
    costs = trial.numbers(size, -2, 4);
    // Without the mean of the swings, no choice is good or bad under nearly every outcome.
    Arrays.setAll(
        costs,
        j ->
            costs[j]
                - Math.rint(
                    IntStream.range(0, outcomes)
                        .mapToDouble(
                            i ->
                                demands.probability(i)
                                    * Enumerator.dot(
                                        demands.values(i),
                                        new double[] {swings[0][j], swings[1][j]}))
                        .sum()));
    Arrays.setAll(covers, r -> trial.numbers(size, -2, 3));
  }

  /** Returns the distribution of the stage's outcomes. */
  public Distribution demands() {
    return demands;
  }

  /**
   * Returns the least cost of going between two states; positive infinity if that is infeasible.
   */
  public double cost(int outcome, double[] from, double[] to) {
    double[] demand = demands.values(outcome);
    double best = Double.POSITIVE_INFINITY;
    for (double[] orders :
        Enumerator.grid(
            ORDERS, IntStream.rangeClosed(0, LARGEST_ORDER).asDoubleStream().toArray())) {
      double[] point = Stream.of(from, to, orders).flatMapToDouble(Arrays::stream).toArray();
      double cost = fixedCost + Enumerator.dot(costs, point);
      for (int r = 0; r < DEMANDS; r++) {
        double lacking = Math.max(0, demand[r] - Enumerator.dot(covers[r], point));
        cost += demand[r] * Enumerator.dot(swings[r], point);
        cost += lacking > mostShort ? Double.POSITIVE_INFINITY : penalties[r] * lacking;
      }
      best = Math.min(best, cost);
    }
    return best;
  }

  void describe(StageBuilder stage, Domain states) {
    List<Variable> all = new ArrayList<>();
    IntStream.range(0, incoming).forEach(j -> all.add(stage.incoming("x" + j)));
    IntStream.range(0, outgoing).forEach(j -> all.add(stage.outgoing("x" + j, states)));
    IntStream.range(0, ORDERS)
        .forEach(k -> all.add(stage.variable("order" + k, Domain.integer(0, LARGEST_ORDER))));
    stage.probabilities(demands.probabilities());
    stage.objective(sum(costs, all).plus(fixedCost));
    for (int r = 0; r < DEMANDS; r++) {
      int coordinate = r;
      RandomVariable demand =
          stage.random(
              "u" + r,
              IntStream.range(0, demands.size())
                  .mapToDouble(i -> demands.values(i)[coordinate])
                  .toArray());
      Variable lacking = stage.variable("short" + r, Domain.continuous(0, mostShort));
      stage.constraint("cover" + r, sum(covers[r], all).plus(lacking).atLeast(demand));
      stage.objective(lacking.times(penalties[r]).plus(sum(swings[r], all).times(demand)));
    }
  }

  private static Expression sum(double[] weights, List<Variable> variables) {
    return Expression.sum(weights.length, j -> variables.get(j).times(weights[j]));
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder()
            .append("\n  z = (")
            .append(incoming)
            .append(" states in, ")
            .append(outgoing)
            .append(" out, two orders from 0 to ")
            .append(LARGEST_ORDER)
            .append("), each shortage s from 0 to ")
            .append(mostShort)
            .append("\n    minimise ")
            .append(fixedCost)
            .append(" + ")
            .append(Arrays.toString(costs))
            .append(" z + ")
            .append(Arrays.toString(penalties))
            .append(" s + u ")
            .append(Arrays.deepToString(swings))
            .append(" z");
    for (int r = 0; r < DEMANDS; r++) {
      text.append("\n    ")
          .append(Arrays.toString(covers[r]))
          .append(" z + s")
          .append(r)
          .append(" >= u")
          .append(r);
    }
    for (int i = 0; i < demands.size(); i++) {
      text.append("\n    u = ")
          .append(Arrays.toString(demands.values(i)))
          .append(" with probability ")
          .append(demands.probability(i));
    }
    return text.toString();
  }
}
