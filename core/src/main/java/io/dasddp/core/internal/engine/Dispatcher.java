package io.dasddp.core.internal.engine;

import io.dasddp.core.internal.policy.Knowledge;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.stage.Lesson;
import io.dasddp.core.internal.stage.RayCuts;
import io.dasddp.core.internal.stage.StageTask;
import io.dasddp.core.internal.stage.Workspace;
import io.dasddp.core.spi.Workers;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sends questions and lessons to the workers, and keeps the record of both. */
@Singleton
final class Dispatcher {
  private final Workspace workspace;
  private final Workers<Workspace> workers;
  private final List<Lesson> lessons = new ArrayList<>();
  private long lpSolves;
  private long milpSolves;

  @Inject
  Dispatcher(Workspace workspace, Workers<Workspace> workers) {
    this.workspace = workspace;
    this.workers = workers;
  }

  /**
   * Asks every outcome of a stage at every state, and returns the answers by state and then
   * outcome.
   */
  <A> List<List<A>> askAll(int stage, List<Point> states, StageTask.Question<A> question) {
    List<Point> shared = List.copyOf(states);
    Map<Integer, List<Point>> byOutcome = new LinkedHashMap<>();
    for (int i = 0; i < workspace.problem().outcomes(stage) && !states.isEmpty(); i++) {
      byOutcome.put(i, shared);
    }
    List<List<A>> answers = ask(stage, byOutcome, question);
    List<List<A>> byState = new ArrayList<>();
    for (int s = 0; s < states.size(); s++) {
      List<A> row = new ArrayList<>(answers.size());
      for (List<A> outcome : answers) {
        row.add(outcome.get(s));
      }
      byState.add(row);
    }
    return byState;
  }

  /** Asks some outcomes at their own states, and returns the answers in the map's order. */
  <A> List<List<A>> ask(
      int stage, Map<Integer, List<Point>> byOutcome, StageTask.Question<A> question) {
    List<StageTask<A>> tasks = new ArrayList<>();
    byOutcome.forEach(
        (outcome, states) ->
            tasks.add(
                new StageTask<>(workspace.lane(stage, outcome), stage, outcome, states, question)));
    List<List<A>> answers = new ArrayList<>();
    for (StageTask.Reply<A> reply : workers.run(tasks)) {
      answers.add(reply.answers());
      lpSolves += reply.lpSolves();
      milpSolves += reply.milpSolves();
    }
    return answers;
  }

  void teach(Lesson lesson) {
    workers.update(lesson);
    lessons.add(lesson);
  }

  /** Adds the cuts without which some subproblem is unbounded. */
  void addRayCuts() {
    RayCuts.add(workspace, this::teach);
  }

  /** Takes up an earlier run's lessons and counts. */
  void restore(Knowledge knowledge) {
    knowledge.lessons().forEach(this::teach);
    for (Knowledge.Mark mark : knowledge.marks()) {
      lpSolves = mark.lpSolves();
      milpSolves = mark.milpSolves();
    }
  }

  /** Returns every lesson so far, in order. */
  List<Lesson> lessons() {
    return Collections.unmodifiableList(lessons);
  }

  long lpSolves() {
    return lpSolves;
  }

  long milpSolves() {
    return milpSolves;
  }
}
