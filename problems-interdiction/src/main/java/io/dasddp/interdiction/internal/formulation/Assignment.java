package io.dasddp.interdiction.internal.formulation;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.api.model.Variable;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Customer;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Sites;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A stage of MS-FLIP as the paper prints it, with a binary for each customer and facility. */
final class Assignment extends FacilityStage {
  private final boolean exact;

  Assignment(Instance instance, Sites sites, Attacks attacks) {
    super(instance, sites, attacks);
    int stages = instance.periods().size();
    double facilities = sites.facilities().size();
    if (facilities * facilities / 2 * sites.customers().size() * stages > Checks.VALUES) {
      throw new InvalidInputException(
          "the paper's formulation would have over "
              + Checks.VALUES
              + " matrix entries; set interdiction.formulation=compact");
    }
    // The paper's equality counts attacks. With other costs, or too few facilities, it could leave
    // a stage with no solution, so the budget is then only a limit.
    exact = attacks.isCounting() && !couldRemoveAll(stages);
  }

  @Override
  boolean spendsAll() {
    return exact;
  }

  @Override
  Function<Customer, Expression> distances(StageBuilder stage, List<Attacks.Hit> hits) {
    return customer -> {
      List<Double> distances = customer.distances();
      String name = customer.place().name();
      int count = hits.size();
      List<Variable> serves =
          IntStream.rangeClosed(1, count)
              .mapToObj(m -> stage.variable("y[" + name + "," + m + "]", Domain.BINARY))
              .toList();
      stage.constraint("served[" + name + "]", Expression.sum(serves).equalTo(1));
      for (int m = 0; m < count; m++) {
        double distance = distances.get(m);
        List<Variable> farther =
            IntStream.range(0, count)
                .filter(n -> distances.get(n) > distance)
                .mapToObj(serves::get)
                .toList();
        if (!farther.isEmpty()) {
          stage.constraint(
              "nearest[" + name + "," + (m + 1) + "]",
              Expression.sum(farther).atMost(hits.get(m).after()));
        }
      }
      return Expression.sum(count, m -> serves.get(m).times(distances.get(m)));
    };
  }
}
