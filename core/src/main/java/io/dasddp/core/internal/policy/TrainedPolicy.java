package io.dasddp.core.internal.policy;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.Preset;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.policy.Decision;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.policy.Simulation;
import io.dasddp.api.policy.Trajectory;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Compiler;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.run.Stop;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.internal.stage.Workspace;
import io.dasddp.core.spi.Site;
import io.dasddp.core.spi.Workers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The engine's {@link Policy}. It loads its cuts when it is first used. */
public final class TrainedPolicy implements Policy {
  private final Model model;
  private final Problem problem;
  private final TrainingOptions options;
  private final Selection selection;
  private final Knowledge knowledge;
  private @Nullable Player player;

  public TrainedPolicy(
      Model model,
      Problem problem,
      TrainingOptions options,
      Selection selection,
      Knowledge knowledge) {
    this.model = model;
    this.problem = problem;
    this.options = options;
    this.selection = selection;
    this.knowledge = knowledge;
  }

  /** Opens a saved policy of a model. The caller's options say only where and how it runs. */
  public static TrainedPolicy load(Model model, Path file, TrainingOptions caller) {
    PolicyFile saved = PolicyFile.read(file);
    saved.identity().checkModel(file, Fingerprint.of(model));
    TrainingOptions options =
        saved.identity().restore(caller).withSetting("engine.method", "guided");
    Problem problem = compile(model, options);
    // The file does not name the method, and the disjunctive one expands more states to binaries.
    if (!saved.identity().states().equals(Fingerprint.of(problem))) {
      try {
        problem = compile(model, options.withSetting("engine.method", "disjunctive"));
      } catch (InvalidInputException e) {
        // That method cannot have trained it, and the check below says what differs.
      }
    }
    Selection selection = Selection.of(options);
    saved.identity().check(file, Identity.of(model, problem, options, selection));
    return new TrainedPolicy(model, problem, options, selection, saved.knowledge(problem));
  }

  private static Problem compile(Model model, TrainingOptions options) {
    return Compiler.compile(model, options, Selection.of(options), Stop.never());
  }

  public Knowledge knowledge() {
    return knowledge;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Decision decide(int stage, Map<String, Double> state, Map<String, Double> outcome) {
    Question question = new Question(model, problem, stage);
    int t = stage - 1;
    Point incoming = question.state(state);
    double[] random = question.outcome(outcome);
    Move move;
    try (Player.Turn turn = player().turn()) {
      move = turn.move(t, incoming, random);
    }
    double[] values = player().workspace().complete(t, incoming, random, move.next());
    Map<String, Double> variables = new LinkedHashMap<>();
    for (Variable variable : model.stages().get(t).variables()) {
      double value = values[problem.stage(t).variables().get(variable.index())];
      variables.put(
          variable.name(), (variable.domain().integer() ? Math.rint(value) : value) + 0.0);
    }
    return new Decision(
        Collections.unmodifiableMap(variables),
        problem.outgoing(t).decode(move.next()),
        problem.money().ofStage(t, move.cost()),
        problem.money().from(stage, player().workspace().costToGo(stage).value(move.next())));
  }

  @Override
  public double[] distribution(int stage, Map<String, Double> state) {
    Point incoming = new Question(model, problem, stage).state(state);
    Outlook outlook = player().workspace().outlook(stage - 1);
    double[] values = new double[outlook.reference().size()];
    try (Player.Turn turn = player().turn()) {
      Arrays.setAll(
          values, i -> turn.move(stage - 1, incoming, outlook.reference().values(i)).bound());
    }
    return outlook.distribution(values, incoming.values());
  }

  @Override
  public Simulation simulate(SamplePaths paths, Consumer<Trajectory> observer) {
    // The workers are never stopped: the round in hand is finished, so that there are figures.
    try (Stop stop = new Stop(Double.POSITIVE_INFINITY, options.stopRequest());
        Workers<Player> workers =
            selection.start(
                player(),
                replica(Workspace.replica(problem, playing()), knowledge),
                options,
                Stop.never())) {
      return new Simulator(problem, workers, stop, options.threads()).run(paths, observer);
    }
  }

  @Override
  public void save(Path file) {
    PolicyFile.of(Identity.of(model, problem, options, selection), knowledge, problem).write(file);
  }

  private synchronized Player player() {
    if (player == null) {
      player =
          new Player(
              new Workspace(problem, playing(), Selection.of(playing()), Stop.never()), knowledge);
    }
    return player;
  }

  /** However it was trained, a policy decides the same way, with the guided method. */
  private TrainingOptions playing() {
    return options
        .withPreset(Preset.DEFAULT)
        .withSolver(selection.solver().id())
        .withSetting("engine.method", "guided");
  }

  private static Site.Replica<Player> replica(
      Site.Replica<Workspace> workspace, Knowledge knowledge) {
    return stop -> new Player(workspace.build(stop), knowledge);
  }
}
