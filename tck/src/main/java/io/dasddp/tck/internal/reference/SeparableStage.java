package io.dasddp.tck.internal.reference;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.StageBuilder;
import io.dasddp.api.model.Variable;
import io.dasddp.tck.internal.rule.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A last stage whose value is a sum of one term for each state. That gives the value in closed
 * form, and the state at which a cut is most wrong, however many states there are.
 */
public final class SeparableStage {
  public static final int OUTCOMES = 2;

  /**
   * The state has a cost, and covers a random demand at some rate; what is short costs a penalty.
   */
  private record Part(
      Domain domain, double cost, double rate, double penalty, List<Double> demands) {}

  private final Shape shape;
  private final List<Part> parts = new ArrayList<>();

  /** A binary variable waives this much of the first shortage, at half its penalty. */
  private final double waiver;

  public SeparableStage(Trial trial, Shape shape) {
    this.shape = shape;
    for (Domain domain : shape.domains()) {
      double slope = shape.slope(parts.size());
      double rate = trial.real(0.5, 2) * trial.oneOf(-1, 1);
      Domain between = Domain.continuous(domain.lower(), domain.upper());
      parts.add(
          new Part(
              domain,
              slope * trial.real(Double.isFinite(domain.upper()) ? -3 : 1, 3),
              rate,
              slope * trial.real(1, 9),
              Stream.generate(() -> rate * trial.within(between)).limit(OUTCOMES).toList()));
    }
    // Before a stage with integers, the engine would expand integer states to binaries.
    boolean expanded =
        shape.domains().stream().anyMatch(domain -> domain.integer() && !domain.isBinary());
    waiver = expanded ? 0 : trial.real(0.3, 1) * shape.unit() / shape.slope(0);
  }

  /** Returns a model whose second stage this is. */
  public Model model() {
    return Model.minimize("separable")
        .stage(
            stage ->
                IntStream.range(0, parts.size())
                    .forEach(j -> stage.outgoing("x" + j, parts.get(j).domain)))
        .stage(this::describe)
        .build();
  }

  private void describe(StageBuilder stage) {
    stage.objective(Expression.of(shape.origin()));
    for (int j = 0; j < parts.size(); j++) {
      Part part = parts.get(j);
      Variable state = stage.incoming("x" + j);
      Variable lacking = stage.variable("short" + j, Domain.NON_NEGATIVE);
      Expression cover = state.times(part.rate).plus(lacking);
      if (j == 0 && waiver > 0) {
        Variable waived = stage.variable("waived", Domain.BINARY);
        cover = cover.plus(waived.times(waiver));
        stage.objective(waived.times(part.penalty * waiver / 2));
      }
      stage.constraint(
          "cover" + j,
          cover.atLeast(
              stage.random("u" + j, part.demands.stream().mapToDouble(d -> d).toArray())));
      stage.objective(state.times(part.cost).plus(lacking.times(part.penalty)));
    }
  }

  public double value(int outcome, double[] state) {
    return shape.origin()
        + IntStream.range(0, state.length).mapToDouble(j -> term(outcome, j, state[j])).sum();
  }

  /**
   * Returns the state at which a cut is highest above the value. Each coordinate is at an end or a
   * kink.
   */
  public double[] weakest(int outcome, Cut cut) {
    double[] state = new double[parts.size()];
    for (int j = 0; j < state.length; j++) {
      int coordinate = j;
      Part part = parts.get(j);
      double demand = part.demands.get(outcome);
      state[j] =
          DoubleStream.of(-1e7, 1e7, demand / part.rate, (demand - waiver) / part.rate)
              .flatMap(
                  x ->
                      part.domain.integer()
                          ? DoubleStream.of(Math.floor(x), Math.ceil(x))
                          : DoubleStream.of(x))
              .map(x -> Math.max(part.domain.lower(), Math.min(part.domain.upper(), x)))
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      x -> cut.slope(coordinate) * x - term(outcome, coordinate, x)))
              .orElseThrow();
    }
    return state;
  }

  private double term(int outcome, int j, double x) {
    Part part = parts.get(j);
    double lacking = Math.max(0, part.demands.get(outcome) - part.rate * x);
    double paid = j == 0 ? Math.min(lacking, waiver / 2 + Math.max(0, lacking - waiver)) : lacking;
    return part.cost * x + part.penalty * paid;
  }

  @Override
  public String toString() {
    return shape
        + "\n  the sum of cost x + penalty max(0, demand - rate x); a binary variable waives "
        + waiver
        + " of the first shortage at half its penalty"
        + parts.stream().map(part -> "\n  " + part).collect(Collectors.joining());
  }
}
