package io.dasddp.core;

import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import java.util.List;
import java.util.Random;

/** Small models that several tests share. */
final class Models {
  private Models() {}

  /** Integer stock with a fixed cost of ordering and lost sales. */
  static Model stock(int stages) {
    return Model.minimize("stock")
        .stages(
            stages,
            stage -> {
              State stock = stage.state("stock", Domain.integer(0, 6), 1);
              Variable order = stage.variable("order", Domain.integer(0, 6));
              Variable open = stage.variable("open", Domain.BINARY);
              Variable lost = stage.variable("lost", Domain.NON_NEGATIVE);
              RandomVariable demand =
                  stage.number() == 1 ? stage.random("demand", 1) : stage.random("demand", 0, 2, 5);
              if (stage.number() > 1) {
                stage.probabilities(0.2, 0.5, 0.3);
              }
              stage.constraint(
                  "balance", stock.out().equalTo(stock.in().plus(order).plus(lost).minus(demand)));
              stage.constraint("lost", lost.atMost(demand));
              stage.constraint("setup", order.atMost(open.times(6)));
              stage.objective(
                  open.times(4 + stage.number())
                      .plus(order)
                      .plus(lost.times(4))
                      .plus(stock.out().times(0.3)));
            })
        .build();
  }

  /** The neutral cost of {@link #stock} from a stage on, by dynamic programming. */
  static double stockCost(int stage, int stages, int stock) {
    if (stage > stages) {
      return 0;
    }
    return stage == 1
        ? stockCost(stage, stages, stock, 1)
        : 0.2 * stockCost(stage, stages, stock, 0)
            + 0.5 * stockCost(stage, stages, stock, 2)
            + 0.3 * stockCost(stage, stages, stock, 5);
  }

  static double stockCost(int stage, int stages, int stock, int demand) {
    double best = Double.POSITIVE_INFINITY;
    for (int next = 0; next <= 6; next++) {
      double later = stockCost(stage + 1, stages, next);
      for (int order = 0; order <= 6; order++) {
        int lost = next - stock - order + demand;
        if (lost >= 0 && lost <= demand) {
          best =
              Math.min(best, (order > 0 ? 4 + stage : 0) + order + 4 * lost + 0.3 * next + later);
        }
      }
    }
    return best;
  }

  /** Buy at 1, then sell at 1.5 up to a demand of 10 (40%) or 14 (60%). */
  static Model newsvendor(Domain bought) {
    return Model.maximize("newsvendor")
        .stage(stage -> stage.objective(stage.outgoing("x", bought).times(-1)))
        .stage(
            stage -> {
              Variable sold = stage.variable("sold", Domain.NON_NEGATIVE);
              stage.constraint("stock", sold.atMost(stage.incoming("x")));
              stage.constraint("demand", sold.atMost(stage.random("demand", 10, 14)));
              stage.probabilities(0.4, 0.6);
              stage.objective(sold.times(1.5));
            })
        .build();
  }

  /** Two reservoirs and a thermal plant, with forty inflows in each stage. */
  static Model dams(int stages) {
    Random random = new Random(1);
    return Model.minimize("dams")
        .stages(
            stages,
            stage -> {
              Expression supply = Expression.of(0);
              for (String name : List.of("north", "south")) {
                State level = stage.state(name, Domain.continuous(0, 100), 50);
                Variable turbine = stage.variable(name + ".turbine", Domain.continuous(0, 40));
                RandomVariable inflow =
                    stage.random(name + ".inflow", random.doubles(40, 0, 40).toArray());
                stage.constraint(name, level.out().atMost(level.in().plus(inflow).minus(turbine)));
                supply = supply.plus(turbine);
              }
              Variable coal = stage.variable("coal", Domain.continuous(0, 15));
              Variable shed = stage.variable("shed", Domain.NON_NEGATIVE);
              stage.constraint("load", supply.plus(coal).plus(shed).atLeast(55));
              stage.objective(coal.times(10).plus(shed.times(80)));
            })
        .build();
  }
}
