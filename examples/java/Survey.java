import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import java.util.List;

/** A radius that depends on a decision: a survey costs money and shrinks the ambiguity set. */
public final class Survey {
  public static void main(String[] args) {
    Model model =
        Model.minimize("survey")
            .stage(
                stage ->
                    stage.objective(
                        stage
                            .outgoing("survey", Domain.BINARY)
                            .times(2)
                            .plus(stage.outgoing("build", Domain.BINARY).times(9))))
            .stage(
                stage -> {
                  Variable bought = stage.variable("bought", Domain.NON_NEGATIVE);
                  stage.constraint(
                      "cover",
                      bought
                          .plus(stage.incoming("build").times(5))
                          .atLeast(stage.random("demand", 1, 3, 8)));
                  stage.objective(bought.times(3));
                })
            .build();

    for (TrainingOptions options :
        List.of(TrainingOptions.robust(2), TrainingOptions.receptive(2))) {
      Result result = Dasddp.train(model, options.withRadiusSlope("survey", -1.8));
      System.out.println(options.attitude() + " " + result + " " + result.firstStage());
    }
  }
}
