package com.example;

import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import io.dasddp.api.policy.Decision;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import java.nio.file.Path;
import java.util.Map;

/** Builds a model, trains it, saves the policy and asks it for a decision. */
public final class Planner {
  private Planner() {}

  public static void main(String[] args) {
    Model model =
        Model.minimize("spares")
            .stages(
                3,
                stage -> {
                  State spares = stage.state("spares", Domain.integer(0, 4));
                  Variable order = stage.variable("order", Domain.integer(0, 3));
                  Variable rush = stage.variable("rush", Domain.NON_NEGATIVE);
                  RandomVariable failures = stage.random("failures", 0, 1, 3);
                  stage.constraint("cover", spares.in().plus(rush).atLeast(failures));
                  stage.constraint(
                      "balance",
                      spares.out().equalTo(spares.in().plus(order).plus(rush).minus(failures)));
                  stage.objective(
                      order.times(2).plus(rush.times(7)).plus(spares.out().times(0.25)));
                })
            .build();

    Result result = Dasddp.train(model, TrainingOptions.robust(0.3));
    Path file = Path.of("target", "spares.policy");
    result.policy().save(file);

    Decision decision =
        Dasddp.loadPolicy(model, file).decide(2, Map.of("spares", 1.0), Map.of("failures", 2.0));
    System.out.println(result);
    System.out.println("With 1 spare and 2 failures in stage 2: " + decision.variables());
  }
}
