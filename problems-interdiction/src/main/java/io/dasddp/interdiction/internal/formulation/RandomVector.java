package io.dasddp.interdiction.internal.formulation;

import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Quantity;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The random vector of one stage, declared in the instance's order. */
final class RandomVector {
  private final Map<String, Expression> randoms = new HashMap<>();

  RandomVector(StageBuilder stage, Instance instance) {
    Distribution outcomes = instance.period(stage.number()).outcomes();
    double[][] columns = new double[outcomes.names().size()][outcomes.size()];
    for (int i = 0; i < outcomes.size(); i++) {
      double[] values = outcomes.values(i);
      for (int k = 0; k < values.length; k++) {
        columns[k][i] = values[k];
      }
    }
    for (int k = 0; k < columns.length; k++) {
      String name = outcomes.names().get(k);
      randoms.put(name, stage.random(name, columns[k]));
    }
    stage.probabilities(outcomes.probabilities());
  }

  Expression of(String name, Quantity quantity) {
    return quantity instanceof Quantity.Fixed fixed ? Expression.of(fixed.value()) : random(name);
  }

  Expression random(String name) {
    return Objects.requireNonNull(randoms.get(name), name);
  }
}
