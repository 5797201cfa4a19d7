package io.dasddp.core.internal.stage;

import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.core.internal.lp.Answer;
import io.dasddp.core.internal.lp.CheckedLp;
import io.dasddp.core.internal.lp.LinearPrograms;
import io.dasddp.core.internal.lp.Scaling;
import io.dasddp.core.internal.lp.Solvers;
import io.dasddp.core.internal.lp.Tolerances;
import io.dasddp.core.internal.problem.Failure;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Adds the cuts that make every subproblem bounded, where a stage's cost has no floor: profit now
 * that a later stage limits, or a salvage value on an unbounded state. After Van Slyke and Wets,
 * the next stage is solved at infinity along each ray that gains. The duals there are feasible at
 * every state, so the cuts are valid and need no box or given bound.
 */
public final class RayCuts {
  /** At this multiple of a ray, slopes and not intercepts decide the worst distribution. */
  private static final double FAR = 0x1p30;

  private final Workspace workspace;
  private final Problem problem;
  private final Solvers solvers;
  private final Consumer<Lesson> teacher;

  /** For each stage, the rays along which no cut is left to find. */
  private final Map<Integer, Set<Point>> exact = new HashMap<>();

  private RayCuts(Workspace workspace, Consumer<Lesson> teacher) {
    this.workspace = workspace;
    this.problem = workspace.problem();
    this.solvers = workspace.solvers();
    this.teacher = teacher;
  }

  /**
   * Hands the missing cuts to a teacher, which must apply each to the workspace at once.
   *
   * @throws UnsolvableModelException if no cut can stop a ray
   */
  public static void add(Workspace workspace, Consumer<Lesson> teacher) {
    RayCuts cuts = new RayCuts(workspace, teacher);
    for (int t = workspace.problem().size() - 1; t >= 0; t--) {
      if (!workspace.problem().steps().get(t).hasFloor()) {
        cuts.bound(t);
      }
    }
  }

  private void bound(int t) {
    StageContext context = workspace.context(t);
    if (t + 1 < problem.size()
        && !problem.steps().get(t + 1).hasFloor()
        && context.future().approximation().rows().isEmpty()) {
      refine(t + 1, new double[context.program().outgoing().size()]);
    }
    double[] origin = new double[context.program().stateCount()];
    for (int i = 0; i < outcomes(t); i++) {
      while (true) {
        LinearProgram program = context.whole(context.program().widest(i));
        Optional<double[]> ray =
            LinearPrograms.improvingRay(LinearPrograms.fixed(program, origin), solvers);
        if (ray.isEmpty()) {
          break;
        }
        if (!follow(t, ray.get())) {
          refuse(context, i);
          break;
        }
      }
    }
  }

  /** Refines the next stage along a ray of this one, and returns whether a cut was added. */
  private boolean follow(int t, double[] ray) {
    double[] direction = problem.stage(t).outgoing().stream().mapToDouble(j -> ray[j]).toArray();
    return t + 1 < problem.size()
        && Arrays.stream(direction).anyMatch(step -> step != 0)
        && exact.computeIfAbsent(t + 1, stage -> new HashSet<>()).add(new Point(direction))
        && refine(t + 1, direction);
  }

  private boolean refine(int t, double[] direction) {
    StageContext context = workspace.context(t);
    List<Cut> cuts = new ArrayList<>();
    List<double[]> onward = new ArrayList<>();
    for (int i = 0; i < outcomes(t); i++) {
      double[] random = context.program().widest(i);
      LinearProgram program = context.whole(random);
      Answer answer;
      try (CheckedLp lp =
          solvers.load(
              LinearPrograms.fixed(LinearPrograms.recessionCone(program), direction),
              Scaling.of(program))) {
        answer = lp.relax();
      }
      if (answer.unbounded()) {
        // The stage was let pass because it is never feasible, which training reports.
        return teach(new Lesson.Feasibility(t, new Cut(1, new double[direction.length])));
      }
      Cut cut = LinearPrograms.cut(program, answer, direction.length);
      if (answer.infeasible()) {
        return teach(new Lesson.Feasibility(t, cut));
      }
      cuts.add(new Cut(cut.intercept() + context.program().constant(random), cut.slopes()));
      onward.add(answer.values());
    }
    Point far = new Point(Arrays.stream(direction).map(step -> FAR * step).toArray());
    return raises(t, far, cuts)
        ? teach(new Lesson.Refinement(t, far, cuts))
        : onward.stream().anyMatch(ray -> follow(t, ray));
  }

  private boolean raises(int t, Point far, List<Cut> cuts) {
    double[] heights = cuts.stream().mapToDouble(cut -> cut.at(far.values())).toArray();
    CostToGo known = workspace.costToGo(t);
    double height = workspace.outlook(t).forApproximation().expectation(heights, far.values());
    return known.approximation().rows().isEmpty()
        || height - known.value(far)
            > Tolerances.ROUNDING * Arrays.stream(heights).map(Math::abs).sum();
  }

  private boolean teach(Lesson lesson) {
    teacher.accept(lesson);
    exact.clear();
    return true;
  }

  /** Over a continuous support, one program covers every point. */
  private int outcomes(int t) {
    return problem.stage(t).support() == null ? problem.outcomes(t) : 1;
  }

  private void refuse(StageContext context, int outcome) {
    Failure.atFeasibleState(
            context.stage(),
            outcome,
            context.program(),
            context.step().encoding(),
            context.constrained(context.program().distribution().values(outcome)),
            solvers)
        .ifPresent(
            failure -> {
              throw failure.unbounded(context.selection().engine());
            });
  }
}
