package io.dasddp.core.internal.train;

import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.node.CutUpdate;
import io.dasddp.core.internal.node.RayCuts;
import io.dasddp.core.internal.node.SubproblemMethod;
import io.dasddp.core.internal.node.SubproblemTask;
import io.dasddp.core.internal.node.Workspace;
import io.dasddp.core.internal.policy.TrainingState;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.spi.Workers;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sends questions and cuts to the runner's workers, and keeps the record of both. */
@Singleton
final class Dispatcher implements AutoCloseable {
  private final Workspace workspace;
  private final Workers<Workspace> workers;
  private final List<CutUpdate> updates = new ArrayList<>();
  private long lpSolves;
  private long milpSolves;

  @Inject
  Dispatcher(
      Workspace workspace,
      ChosenPlugins plugins,
      SubproblemMethod method,
      TrainingOptions options,
      Stop stop) {
    this.workspace = workspace;
    this.workers =
        plugins.start(
            workspace, Workspace.replica(workspace.problem(), options, method), options, stop);
  }

  /** Asks every branch at every state, and returns the answers by state and then branch. */
  <A> List<List<A>> askAll(
      Successors next, List<Point> states, SubproblemTask.Question<A> question) {
    List<Point> shared = List.copyOf(states);
    Map<Integer, List<Point>> byBranch = new LinkedHashMap<>();
    for (int i = 0; i < next.branches().size() && !states.isEmpty(); i++) {
      byBranch.put(i, shared);
    }
    List<List<A>> answers = ask(next, byBranch, question);
    List<List<A>> byState = new ArrayList<>();
    for (int s = 0; s < states.size(); s++) {
      List<A> row = new ArrayList<>(answers.size());
      for (List<A> branch : answers) {
        row.add(branch.get(s));
      }
      byState.add(row);
    }
    return byState;
  }

  /** Asks some branches at their own states, and returns the answers in the map's order. */
  <A> List<List<A>> ask(
      Successors next, Map<Integer, List<Point>> byBranch, SubproblemTask.Question<A> question) {
    List<SubproblemTask<A>> tasks = new ArrayList<>();
    byBranch.forEach(
        (position, states) -> {
          Successors.Branch branch = next.branches().get(position);
          int slot = workspace.slot(branch.node(), branch.outcome());
          tasks.add(new SubproblemTask<>(slot, branch.node(), branch.outcome(), states, question));
        });
    List<List<A>> answers = new ArrayList<>();
    for (SubproblemTask.Reply<A> reply : workers.run(tasks)) {
      answers.add(reply.answers());
      lpSolves += reply.lpSolves();
      milpSolves += reply.milpSolves();
    }
    return answers;
  }

  void addCuts(CutUpdate update) {
    workers.update(update);
    updates.add(update);
  }

  /** Adds the cuts without which some subproblem is unbounded. */
  void addRayCuts() {
    RayCuts.add(workspace, this::addCuts);
  }

  /** Takes up an earlier run's cuts and counts. */
  void restore(TrainingState learned) {
    learned.updates().forEach(this::addCuts);
    for (TrainingState.IterationRecord iteration : learned.iterations()) {
      lpSolves = iteration.lpSolves();
      milpSolves = iteration.milpSolves();
    }
  }

  /** Returns every update so far, in order. */
  List<CutUpdate> updates() {
    return Collections.unmodifiableList(updates);
  }

  long lpSolves() {
    return lpSolves;
  }

  long milpSolves() {
    return milpSolves;
  }

  @Override
  public void close() {
    workers.close();
  }
}
