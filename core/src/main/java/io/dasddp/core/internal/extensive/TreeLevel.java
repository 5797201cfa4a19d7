package io.dasddp.core.internal.extensive;

import io.dasddp.api.Attitude;
import io.dasddp.api.SolverException;
import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.graph.StageProgram;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the tree repeats at one stage.
 *
 * @param number counted from 1
 * @param worstCase the dual of the largest expectation over the ambiguity set, unless the reference
 *     distribution is the only one
 */
record TreeLevel(int number, StageProgram program, Optional<LinearProgram> worstCase) {
  int outcomes() {
    return program.distribution().size();
  }

  static List<TreeLevel> all(
      List<StageProgram> stages, TrainingOptions options, ChosenPlugins plugins) {
    return IntStream.range(0, stages.size())
        .mapToObj(
            t -> new TreeLevel(t + 1, stages.get(t), worstCase(stages.get(t), options, plugins)))
        .toList();
  }

  private static Optional<LinearProgram> worstCase(
      StageProgram stage, TrainingOptions options, ChosenPlugins plugins) {
    if (options.attitude() == Attitude.NEUTRAL || stage.distribution().size() == 1) {
      return Optional.empty();
    }
    Configured<AmbiguitySet> set = plugins.ambiguity();
    return Optional.of(
        set.plugin()
            .around(stage.distribution(), set.settings())
            .polyhedron(options.radius())
            .orElseThrow(
                () -> new SolverException(set.id() + " claims to be polyhedral, but gives no rows"))
            .dual());
  }
}
