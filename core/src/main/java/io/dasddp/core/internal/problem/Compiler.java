package io.dasddp.core.internal.problem;

import io.dasddp.api.Attitude;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Stage;
import io.dasddp.api.model.Variable;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.lp.Solvers;
import io.dasddp.core.internal.run.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Builds the {@link Problem} of a model for one run. */
public final class Compiler {
  private final Model model;
  private final TrainingOptions options;
  private final Selection selection;
  private final Solvers solvers;
  private final Money money;
  private final Ranges ranges;
  private final List<Draft> drafts = new ArrayList<>();
  private final List<Encoding> encodings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Compiler(
      Model model, Money money, TrainingOptions options, Selection selection, Stop stop) {
    this.model = model;
    this.options = options;
    this.selection = selection;
    this.solvers = Solvers.of(selection, stop);
    this.money = money;
    this.ranges = new Ranges(solvers);
    Optional<Norm> norm =
        options.supports().isEmpty()
            ? Optional.empty()
            : Optional.of(Supports.check(model, options, selection));
    for (Stage stage : model.stages()) {
      Draft draft = new Draft(stage, money);
      if (Supports.applies(stage, options)) {
        Supports.lift(draft, options, norm.orElseThrow(), stage.number() == model.stages().size());
      }
      draft.disjunctions.forEach(disjunction -> Disjunctions.expand(draft, disjunction));
      drafts.add(draft);
    }
  }

  public static Problem compile(
      Model model, TrainingOptions options, Selection selection, Stop stop) {
    return compile(model, Money.of(model), options, selection, stop);
  }

  /** Compiles a model with its costs in some given money. */
  public static Problem compile(
      Model model, Money money, TrainingOptions options, Selection selection, Stop stop) {
    Radii.checkNames(model, options);
    return new Compiler(model, money, options, selection, stop).compile();
  }

  /** Returns the stages minimised, with disjunctions written out and the states as they are. */
  public static List<StageProgram> verbatim(Model model) {
    List<StageProgram> stages = new ArrayList<>();
    for (Stage stage : model.stages()) {
      Draft draft = new Draft(stage, Money.plain(model));
      draft.disjunctions.forEach(disjunction -> Disjunctions.expand(draft, disjunction));
      stages.add(draft.finish());
    }
    return stages;
  }

  private Problem compile() {
    Stage first = model.stages().get(0);
    encodings.add(plain(first.incomingNames(), first.incoming()));
    linkStages();
    List<List<Double>> floors = floors();
    Point initial =
        new Point(first.incoming().stream().mapToDouble(state -> state.domain().lower()).toArray());
    List<Problem.Step> steps = new ArrayList<>();
    for (int t = 0; t < drafts.size(); t++) {
      Point interior =
          t == 0
              ? initial
              : Interior.next(steps.get(t - 1).program(), steps.get(t - 1).interior(), solvers);
      Cut radius =
          Radii.of(t, encodings.get(t), options, selection.ambiguity().plugin().radiusLimit());
      steps.add(
          new Problem.Step(
              drafts.get(t).finish(),
              encodings.get(t),
              radius,
              floors.get(t),
              interior,
              promise(t)));
    }
    List<Variable> last = model.stages().get(drafts.size() - 1).outgoing();
    return new Problem(
        money, steps, plain(last.stream().map(Variable::name).toList(), last), initial, notes);
  }

  /** Binary states help wherever the cost-to-go is not convex, and some choices demand them. */
  private void linkStages() {
    double precision = selection.engine().get(EngineSettings.PRECISION);
    Optional<String> demand = binaryDemand();
    int lastWithIntegers =
        IntStream.range(0, drafts.size()).filter(t -> drafts.get(t).hasIntegers()).max().orElse(0);
    Binarizer binarizer = new Binarizer(ranges, precision);
    for (int t = 1; t < drafts.size(); t++) {
      Encoding encoding =
          binarizer.link(
              drafts.get(t - 1),
              drafts.get(t),
              demand.isPresent() || precision > 0 || t <= lastWithIntegers);
      encodings.add(encoding);
      for (Encoding.Part part : encoding.parts()) {
        if (demand.isPresent() && !part.expanded() && !part.domain().isBinary()) {
          throw new InvalidInputException(
              demand.get()
                  + " needs binary states, but the state '"
                  + part.name()
                  + "' of stage "
                  + t
                  + (part.domain().integer()
                      ? " has too wide a range to expand; give it tighter bounds"
                      : " is continuous; set engine.precision to a step to solve the binarised model"));
        }
      }
    }
    if (precision > 0
        && encodings.stream()
            .flatMap(e -> e.parts().stream())
            .anyMatch(p -> p.expanded() && !p.domain().integer())) {
      notes.add(
          "This is the result of the binarised model: continuous states are confined to steps of "
              + precision
              + " above their lower bounds.");
    }
  }

  private Optional<String> binaryDemand() {
    if (options.attitude() == Attitude.RECEPTIVE) {
      return Optional.of("the receptive attitude");
    }
    if (!options.radiusSlopes().isEmpty()) {
      return Optional.of("a radius that depends on the state");
    }
    if (selection.hullsOnly()) {
      return Optional.of("the disjunctive method");
    }
    if (selection.scheme().has(Capability.NEEDS_BINARY_STATES)) {
      return Optional.of("scheme " + selection.scheme().id());
    }
    boolean chosen = !options.cuts().isEmpty();
    List<Configured<CutFamily>> binaryOnly =
        selection.cuts().stream()
            .filter(family -> family.has(Capability.NEEDS_BINARY_STATES))
            .toList();
    return !binaryOnly.isEmpty() && (chosen || binaryOnly.size() == selection.cuts().size())
        ? Optional.of("the cut family " + binaryOnly.get(0).id())
        : Optional.empty();
  }

  private List<List<Double>> floors() {
    Floors floors = new Floors(solvers);
    List<double[]> costs = drafts.stream().map(draft -> floors.stageCosts(draft.finish())).toList();
    if (costs.stream().skip(1).flatMapToDouble(Arrays::stream).anyMatch(Double::isInfinite)) {
      boundStates();
      costs = drafts.stream().map(draft -> floors.stageCosts(draft.finish())).toList();
    }
    List<List<Double>> all = new ArrayList<>();
    double later = 0;
    for (int t = drafts.size() - 1; t >= 0; t--) {
      List<Double> stage = new ArrayList<>();
      for (double cost : costs.get(t)) {
        if (Double.isInfinite(cost)) {
          floors
              .unbounded(t, drafts.get(t).finish(), stage.size(), encodings.get(t))
              .ifPresent(
                  failure -> {
                    throw failure.unbounded(selection.engine());
                  });
        }
        stage.add(Math.max(Problem.NO_FLOOR, cost + later));
      }
      later = stage.contains(Problem.NO_FLOOR) ? Double.NEGATIVE_INFINITY : Collections.min(stage);
      all.add(0, stage);
    }
    return all;
  }

  /** Gives the incoming states the bounds that the earlier stages imply. */
  private void boundStates() {
    for (int t = 1; t < drafts.size(); t++) {
      Draft to = drafts.get(t);
      List<Domain> bounded =
          ranges.bounded(
              drafts.get(t - 1).finish(),
              to.incoming.stream().map(to.domains::get).toList(),
              any -> true,
              false);
      for (int k = 0; k < bounded.size(); k++) {
        to.domains.set(to.incoming.get(k), bounded.get(k));
      }
    }
  }

  private double promise(int t) {
    OptionalDouble given =
        t == 0 ? OptionalDouble.empty() : model.stages().get(t - 1).costToGoBound();
    return given.isPresent() ? money.costFrom(t, given.getAsDouble()) : Double.NEGATIVE_INFINITY;
  }

  private static Encoding plain(List<String> names, List<Variable> states) {
    return new Encoding(
        IntStream.range(0, names.size())
            .mapToObj(k -> Encoding.Part.plain(names.get(k), states.get(k).domain(), k))
            .toList());
  }
}
