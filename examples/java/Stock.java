import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;

/** Orders whole units under a fixed ordering cost, for each of the three attitudes. */
public final class Stock {
  public static void main(String[] args) {
    Model model =
        Model.minimize("stock")
            .stages(
                4,
                stage -> {
                  State stock = stage.state("stock", Domain.integer(0, 6), 1);
                  Variable order = stage.variable("order", Domain.integer(0, 6));
                  Variable open = stage.variable("open", Domain.BINARY);
                  Variable lost = stage.variable("lost", Domain.NON_NEGATIVE);
                  RandomVariable demand =
                      stage.number() == 1
                          ? stage.random("demand", 1)
                          : stage.random("demand", 0, 2, 5);
                  stage.constraint(
                      "balance",
                      stock.out().equalTo(stock.in().plus(order).plus(lost).minus(demand)));
                  stage.constraint("lost", lost.atMost(demand));
                  stage.constraint("setup", order.atMost(open.times(6)));
                  stage.objective(
                      open.times(5).plus(order).plus(lost.times(4)).plus(stock.out().times(0.3)));
                })
            .build();

    System.out.println("receptive " + Dasddp.train(model, TrainingOptions.receptive(0.5)));
    System.out.println("neutral   " + Dasddp.train(model));
    System.out.println("robust    " + Dasddp.train(model, TrainingOptions.robust(0.5)));
  }
}
