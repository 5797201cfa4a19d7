import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import java.util.List;

/**
 * A continuous support: demand may be anywhere from 0 to 12, though only three values were seen.
 */
public final class Box {
  public static void main(String[] args) {
    Model model =
        Model.minimize("box")
            .stage(stage -> stage.objective(stage.outgoing("capacity", Domain.integer(0, 10))))
            .stage(
                stage -> {
                  Variable bought = stage.variable("bought", Domain.NON_NEGATIVE);
                  stage.constraint(
                      "cover",
                      bought
                          .plus(stage.incoming("capacity"))
                          .atLeast(stage.random("demand", 2, 4, 7)));
                  stage.objective(bought.times(2.5));
                })
            .build();

    for (TrainingOptions options :
        List.of(TrainingOptions.robust(0.5), TrainingOptions.receptive(0.5))) {
      Result result = Dasddp.train(model, options.withSupport("demand", 0, 12));
      System.out.println(options.attitude() + " " + result + " " + result.firstStage());
    }
  }
}
