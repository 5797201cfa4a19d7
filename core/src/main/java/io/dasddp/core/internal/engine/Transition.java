package io.dasddp.core.internal.engine;

import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.stage.Lesson;
import io.dasddp.core.internal.stage.StageTask;
import java.util.List;

/**
 * How one stage's uncertainty is handled. Its methods throw {@link Recourse.Blocked} on meeting an
 * infeasible subproblem.
 */
interface Transition {
  /** Returns what the current policy does from each incoming state. */
  List<Fan> expand(List<Point> states);

  /** Returns the lesson that a family gives at each incoming state. */
  List<Lesson.Refinement> cuts(StageTask.CutOf family, List<Point> states);
}
