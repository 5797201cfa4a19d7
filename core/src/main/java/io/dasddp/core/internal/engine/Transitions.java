package io.dasddp.core.internal.engine;

import io.dasddp.api.Attitude;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Support;
import io.dasddp.core.internal.stage.Workspace;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** The transition of each stage. */
@Singleton
final class Transitions {
  private final List<Transition> all = new ArrayList<>();

  @Inject
  Transitions(
      Workspace workspace,
      Dispatcher dispatcher,
      Recourse recourse,
      Selection selection,
      TrainingOptions options) {
    for (int t = 0; t < workspace.problem().size(); t++) {
      Support support = workspace.problem().stage(t).support();
      StageDesk desk = new StageDesk(t, workspace, dispatcher, recourse);
      all.add(
          support == null
              ? FiniteTransition.of(desk)
              : options.attitude() == Attitude.ROBUST
                  ? new RobustBox(desk, support)
                  : new ReceptiveBox(desk, support, selection));
    }
  }

  Transition of(int stage) {
    return all.get(stage);
  }
}
