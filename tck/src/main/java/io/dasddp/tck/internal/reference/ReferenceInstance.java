package io.dasddp.tck.internal.reference;

import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.tck.internal.rule.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A seeded multistage model that is small enough to enumerate.
 *
 * @param states the number of states that each stage but the last hands on
 * @param domain the domain of each
 * @param stages the stages; the first has one outcome
 */
public record ReferenceInstance(int states, Domain domain, List<CoveringStage> stages) {
  /**
   * Draws an instance.
   *
   * @param mostShort the largest shortage allowed in the last stage; a small one makes some states
   *     infeasible
   */
  public static ReferenceInstance draw(Trial trial, int length, Domain domain, double mostShort) {
    int states = trial.size(1, 3);
    List<CoveringStage> stages = new ArrayList<>();
    for (int t = 0; t < length; t++) {
      boolean last = t == length - 1;
      stages.add(
          new CoveringStage(
              trial,
              t == 0 ? 0 : states,
              last ? 0 : states,
              t == 0 ? 1 : trial.size(2, 4),
              last ? mostShort : Double.POSITIVE_INFINITY));
    }
    return new ReferenceInstance(states, domain, stages);
  }

  public Model model() {
    Model.Builder model = Model.minimize("reference");
    stages.forEach(stage -> model.stage(builder -> stage.describe(builder, domain)));
    return model.build();
  }

  @Override
  public String toString() {
    return stages.size()
        + " stages"
        + stages.stream().map(CoveringStage::toString).collect(Collectors.joining());
  }
}
