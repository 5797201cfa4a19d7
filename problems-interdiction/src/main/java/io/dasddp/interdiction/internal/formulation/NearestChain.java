package io.dasddp.interdiction.internal.formulation;

import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.api.model.Variable;
import io.dasddp.interdiction.internal.instance.Customer;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Sites;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A stage of MS-FLIP as a chain over each customer's facilities in order of distance. The step to
 * the next facility counts only if all nearer ones are down. A chain ends where the budgets so far
 * cannot have removed them all, and customers with the same nearest facilities share its links.
 */
final class NearestChain extends FacilityStage {
  NearestChain(Instance instance, Sites sites, Attacks attacks) {
    super(instance, sites, attacks);
  }

  @Override
  boolean spendsAll() {
    return false;
  }

  @Override
  Function<Customer, Expression> distances(StageBuilder stage, List<Attacks.Hit> hits) {
    return new Links(stage, hits)::distance;
  }

  private final class Links {
    private final StageBuilder stage;
    private final List<Attacks.Hit> hits;
    private final double[] cheapest;
    private final double budget;
    private final int longest;

    /** For a set of facilities, what can be positive only if all of them are down. */
    private final Map<Set<Integer>, Expression> allDown = new HashMap<>();

    Links(StageBuilder stage, List<Attacks.Hit> hits) {
      this.stage = stage;
      this.hits = hits;
      int t = stage.number();
      cheapest =
          IntStream.range(0, hits.size()).mapToDouble(m -> attacks.cheapestBy(t, m)).toArray();
      budget = attacks.budgetBy(t);
      longest = Math.min(attacks.mostBy(t), hits.size() - 1);
    }

    Expression distance(Customer customer) {
      List<Double> distances = customer.distances();
      List<Integer> order =
          IntStream.range(0, hits.size())
              .boxed()
              .sorted(Comparator.comparing(distances::get))
              .toList();
      Expression total = Expression.of(distances.get(order.get(0)));
      Expression down = hits.get(order.get(0)).after();
      double spent = 0;
      for (int k = 1; k <= longest; k++) {
        spent += cheapest[order.get(k - 1)];
        if (spent > budget) {
          break;
        }
        if (k > 1) {
          down = link(order.subList(0, k), down);
        }
        total =
            total.plus(down.times(distances.get(order.get(k)) - distances.get(order.get(k - 1))));
      }
      return total;
    }

    private Expression link(List<Integer> nearest, Expression previous) {
      Set<Integer> key = Set.copyOf(nearest);
      Expression known = allDown.get(key);
      if (known != null) {
        return known;
      }
      String name = "down[" + (allDown.size() + 1) + "]";
      Variable down = stage.variable(name, Domain.continuous(0, 1));
      Attacks.Hit last = hits.get(nearest.get(nearest.size() - 1));
      stage.constraint(name + ".nearer", down.atMost(previous));
      stage.constraint(name + ".last", down.atMost(last.after()));
      allDown.put(key, down);
      return down;
    }
  }
}
