package io.dasddp.core.internal.train;

import io.dasddp.api.model.Model;
import io.dasddp.api.sampling.BranchChances;
import io.dasddp.api.sampling.Junction;
import io.dasddp.api.sampling.Sampler;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.discovery.PluginCheck;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.node.StageSolution;
import io.dasddp.core.internal.node.SubproblemTask;
import io.dasddp.core.internal.node.Workspace;
import io.dasddp.core.spi.Kind;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Asks the chosen sampler for the chances of the branches at each step of a path. */
final class Steering {
  private final Workspace workspace;
  private final Dispatcher dispatcher;
  private final FeasibilityCuts feasibilityCuts;
  private final PluginCheck check;
  private final BranchChances chances;
  private final List<String> notes = new ArrayList<>();

  @Inject
  Steering(
      Model model,
      Configured<Sampler> sampler,
      Workspace workspace,
      Dispatcher dispatcher,
      FeasibilityCuts feasibilityCuts) {
    this.workspace = workspace;
    this.dispatcher = dispatcher;
    this.feasibilityCuts = feasibilityCuts;
    check = new PluginCheck(Kind.SAMPLER, sampler.id());
    chances = sampler.plugin().start(model, sampler.settings(), notes::add);
  }

  /** Returns the sampler's warnings. */
  List<String> notes() {
    return notes;
  }

  /** Returns the branch that a uniform number from 0 to 1 draws for a path. */
  int draw(Successors next, long path, int stage, Point state, double uniform) {
    int size = next.branches().size();
    if (size == 1) {
      return 0;
    }
    double[] weights = chances.at(new Arrival(next, path, stage, state));
    check.requireDistribution("D1", weights, size);
    int drawn = 0;
    double left = uniform;
    for (int branch = 0; branch < size && left >= 0; branch++) {
      if (weights[branch] > 0) {
        drawn = branch;
        left -= weights[branch];
      }
    }
    return drawn;
  }

  private final class Arrival implements Junction {
    private final Successors next;
    private final long path;
    private final int stage;
    private final Point state;

    Arrival(Successors next, long path, int stage, Point state) {
      this.next = next;
      this.path = path;
      this.stage = stage;
      this.state = state;
    }

    @Override
    public Outlook outlook() {
      return workspace.outlook(next);
    }

    @Override
    public long path() {
      return path;
    }

    @Override
    public int stage() {
      return stage;
    }

    @Override
    public double[] state() {
      return state.values().clone();
    }

    @Override
    public double[] values() {
      double[] values = new double[next.branches().size()];
      Map<Integer, List<Point>> byBranch = new TreeMap<>();
      IntStream.range(0, values.length).forEach(branch -> byBranch.put(branch, List.of(state)));
      List<List<StageSolution>> answers =
          dispatcher.ask(next, byBranch, new SubproblemTask.BestSolution());
      for (int branch = 0; branch < values.length; branch++) {
        StageSolution solution = answers.get(branch).get(0);
        if (!solution.feasible()) {
          throw feasibilityCuts.cutOff(next, branch, state);
        }
        values[branch] = solution.bound();
      }
      return values;
    }
  }
}
