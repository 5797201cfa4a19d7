package io.dasddp.interdiction.internal.formulation;

import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.api.model.State;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The attacker's side of both problems: lasting binary states under a budget for each stage. */
final class Attacks {
  /** Lets costs such as 0.1 + 0.2 fit a budget of 0.3. */
  private static final double SLACK = 1 + 1e-9;

  private final Instance instance;
  private final List<? extends Target> targets;
  private final int lastStage;

  /** The most attacks in each stage, counted from 1. */
  private final int[] most;

  /** The targets that some stage can afford, which are the states. */
  private final BitSet attackable = new BitSet();

  Attacks(Instance instance) {
    this.instance = instance;
    this.targets = instance.problem().targets();
    this.lastStage = instance.problem().observes(1) ? instance.periods().size() : 1;
    this.most = new int[lastStage + 1];
    for (int t = 1; t <= lastStage; t++) {
      affordable(t).forEach(attackable::set);
      double left = budget(t);
      for (double cost : costs(t).sorted().toArray()) {
        left -= cost;
        most[t] += left >= 0 ? 1 : 0;
      }
    }
  }

  boolean isAttackable(int target) {
    return attackable.get(target);
  }

  /** Returns a bound on the number of attacks up to and including a stage. */
  int mostBy(int stage) {
    return Math.min(attackable.cardinality(), Arrays.stream(most, 1, stage + 1).sum());
  }

  /** Returns the sum of the budgets up to and including a stage. */
  double budgetBy(int stage) {
    return IntStream.rangeClosed(1, stage).mapToDouble(this::budget).sum();
  }

  /** Returns the least that a target can have cost by a stage, which may be infinite. */
  double cheapestBy(int stage, int target) {
    return IntStream.rangeClosed(1, stage)
        .filter(t -> cost(t, target) <= budget(t))
        .mapToDouble(t -> cost(t, target))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns whether every stage can make its most attacks on any targets that still stand. */
  boolean isCounting() {
    return Arrays.stream(most).sum() <= attackable.cardinality()
        && IntStream.rangeClosed(1, lastStage)
            .allMatch(
                t ->
                    most[t] == 0
                        || (hasOneCost(t) && affordable(t).count() == attackable.cardinality()));
  }

  /**
   * Adds the states and the budget to a stage.
   *
   * @param exact whether the stage must make its most attacks, which needs {@link #isCounting}
   * @return the state of each target, which is the constant 0 for one that cannot be attacked
   */
  List<Hit> describe(StageBuilder stage, boolean exact) {
    int t = stage.number();
    List<Hit> hits = new ArrayList<>();
    Expression count = Expression.of(0);
    Expression spent = Expression.of(0);
    for (int k = 0; k < targets.size(); k++) {
      Target target = targets.get(k);
      if (!attackable.get(k)) {
        hits.add(new Hit(Expression.of(0), Expression.of(0)));
      } else if (t > lastStage) {
        hits.add(new Hit(stage.incoming(target.state()), stage.incoming(target.state())));
      } else {
        State state = stage.state(target.state(), Domain.BINARY);
        hits.add(new Hit(state.in(), state.out()));
        Expression fresh = state.out().minus(state.in());
        boolean affordable = cost(t, k) <= budget(t);
        stage.constraint(
            "lasts[" + target.name() + "]", affordable ? fresh.atLeast(0) : fresh.equalTo(0));
        if (affordable) {
          count = count.plus(fresh);
          spent = spent.plus(fresh.times(cost(t, k)));
        }
      }
    }
    if (t <= lastStage && most[t] > 0) {
      stage.constraint("attacks", exact ? count.equalTo(most[t]) : count.atMost(most[t]));
      if (!hasOneCost(t)) {
        // In shares of the budget, so that a solver's tolerance means the same in any currency.
        double budget = instance.period(t).budget();
        stage.constraint("budget", spent.times(1 / budget).atMost(1));
      }
    }
    return hits;
  }

  private boolean hasOneCost(int stage) {
    return costs(stage).min().orElse(0) >= costs(stage).max().orElse(0);
  }

  private IntStream affordable(int stage) {
    return IntStream.range(0, targets.size()).filter(k -> cost(stage, k) <= budget(stage));
  }

  private DoubleStream costs(int stage) {
    return affordable(stage).mapToDouble(k -> cost(stage, k));
  }

  private double cost(int stage, int target) {
    return targets.get(target).cost().at(stage);
  }

  private double budget(int stage) {
    return instance.period(stage).budget() * SLACK;
  }

  /** Whether a target has been attacked, before a stage and after it. */
  record Hit(Expression before, Expression after) {}
}
