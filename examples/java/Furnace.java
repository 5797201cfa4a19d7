import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import java.util.List;

/**
 * Disjunctive stages: a furnace is off, warming up or running. Solved by DA-SDDP-DP and by the
 * hierarchy.
 */
public final class Furnace {
  public static void main(String[] args) {
    Model model =
        Model.minimize("furnace")
            .stages(
                3,
                stage -> {
                  State hot = stage.state("hot", Domain.BINARY);
                  Variable made = stage.variable("made", Domain.continuous(0, 10));
                  Variable bought = stage.variable("bought", Domain.NON_NEGATIVE);
                  stage.disjunction(
                      "mode",
                      List.of(
                          List.of(hot.out().equalTo(0), made.equalTo(0)),
                          List.of(hot.out().equalTo(1), hot.in().equalTo(0), made.atMost(2)),
                          List.of(hot.out().equalTo(1), hot.in().equalTo(1), made.atLeast(4))));
                  stage.constraint(
                      "demand", made.plus(bought).atLeast(stage.random("demand", 1, 5, 9)));
                  stage.objective(hot.out().times(4).plus(made).plus(bought.times(3)));
                })
            .build();

    TrainingOptions robust = TrainingOptions.robust(1);
    System.out.println(
        "DA-SDDP-DP " + Dasddp.train(model, robust.withSetting("engine.method", "disjunctive")));
    System.out.println("hierarchy  " + Dasddp.train(model, robust.withCuts("disjunctive")));
  }
}
