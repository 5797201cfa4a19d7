package io.dasddp.interdiction.internal.instance;

import io.dasddp.api.InvalidInputException;
import java.util.List;

/** An interdiction problem with its stages, in order. */
public record Instance(String name, Infrastructure problem, List<Period> periods) {
  /** Refuses stages that do not fit the problem. */
  public Instance {
    periods = List.copyOf(periods);
    int stages = periods.size();
    Checks.count("stages", stages, 1, Checks.STAGES);
    if (!problem.observes(1) && (stages != 2 || periods.get(1).budget() != 0)) {
      throw new InvalidInputException(
          "where attacks may fail there must be two stages: the attack, then the flow with no budget");
    }
    List<String> names = problem.randomNames();
    for (int t = 1; t <= stages; t++) {
      if (!periods.get(t - 1).outcomes().names().equals(problem.observes(t) ? names : List.of())) {
        throw new IllegalArgumentException("stage " + t + " has another problem's random vector");
      }
    }
    for (Target target : problem.targets()) {
      int costs = target.cost().byStage().size();
      if (costs > 1 && costs != stages) {
        throw new InvalidInputException(
            "'"
                + target.name()
                + "' has "
                + costs
                + " costs; give one, or one for each of the "
                + stages
                + " stages");
      }
    }
  }

  /** Returns a stage, counted from 1. */
  public Period period(int stage) {
    return periods.get(stage - 1);
  }
}
