package io.dasddp.interdiction.internal.formulation;

import io.dasddp.api.model.Expression;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.interdiction.internal.instance.Customer;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Sites;
import java.util.List;
import java.util.function.Function;

/**
 * What both formulations of MS-FLIP share: the attacks, and demand times distance as the reward.
 */
abstract class FacilityStage {
  final Sites sites;
  final Attacks attacks;
  private final Instance instance;

  FacilityStage(Instance instance, Sites sites, Attacks attacks) {
    this.instance = instance;
    this.sites = sites;
    this.attacks = attacks;
  }

  /** Returns whether each stage must spend its whole budget. */
  abstract boolean spendsAll();

  /** Returns what adds a customer to the stage and gives the distance that it travels. */
  abstract Function<Customer, Expression> distances(StageBuilder stage, List<Attacks.Hit> hits);

  final void describe(StageBuilder stage) {
    List<Attacks.Hit> hits = attacks.describe(stage, spendsAll());
    if (couldRemoveAll(stage.number())) {
      stage.constraint(
          "survivor",
          Expression.sum(hits.size(), m -> hits.get(m).after()).atMost(hits.size() - 1));
    }
    RandomVector observation = new RandomVector(stage, instance);
    Function<Customer, Expression> distances = distances(stage, hits);
    for (Customer customer : sites.customers()) {
      stage.objective(
          distances
              .apply(customer)
              .times(observation.of(customer.demandName(), customer.demand())));
    }
  }

  final boolean couldRemoveAll(int stage) {
    return attacks.mostBy(stage) >= sites.facilities().size();
  }
}
