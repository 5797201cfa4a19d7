package io.dasddp.core.internal.problem;

import io.dasddp.api.Attitude;
import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.core.internal.discovery.Configured;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The outlook on one stage of a problem. */
public final class StageOutlook implements Outlook {
  private final Problem.Step step;
  private final Attitude attitude;
  private final Oracle oracle;

  public StageOutlook(Problem.Step step, Attitude attitude, Configured<AmbiguitySet> ambiguity) {
    this.step = step;
    this.attitude = attitude;
    Distribution reference = step.program().distribution();
    this.oracle =
        attitude == Attitude.NEUTRAL || reference.size() == 1
            ? new Certain(reference)
            : ambiguity.plugin().around(reference, ambiguity.settings());
  }

  /**
   * Returns the outlook that the previous stage's approximation has. Over a continuous support,
   * cuts arrive combined as one outcome's.
   */
  public Outlook forApproximation() {
    return step.program().support() == null
        ? this
        : new Combined(attitude, stateDomains(), Collections.min(step.floors()));
  }

  @Override
  public Attitude attitude() {
    return attitude;
  }

  @Override
  public List<Domain> stateDomains() {
    return step.program().stateDomains();
  }

  @Override
  public Distribution reference() {
    return step.program().distribution();
  }

  @Override
  public Oracle oracle() {
    return oracle;
  }

  /**
   * Bit patterns beyond an expanded state's bounds are infeasible, so clamping their radius loses
   * nothing.
   */
  @Override
  public double radius(double[] state) {
    return Math.max(0, step.radius().at(state));
  }

  @Override
  public double lowerBound(int outcome) {
    return step.floors().get(outcome);
  }

  private record Combined(Attitude attitude, List<Domain> stateDomains, double floor)
      implements Outlook {
    private static final Distribution SINGLE =
        new Distribution(List.of(), new double[] {1}, new double[1][0]);

    @Override
    public Distribution reference() {
      return SINGLE;
    }

    @Override
    public Oracle oracle() {
      return new Certain(SINGLE);
    }

    @Override
    public double radius(double[] state) {
      return 0;
    }

    @Override
    public double lowerBound(int outcome) {
      return floor;
    }
  }

  /** The set that holds the reference alone. */
  private record Certain(Distribution reference) implements Oracle {
    @Override
    public double[] maximize(double[] values, double radius) {
      return reference.probabilities();
    }

    @Override
    public Optional<Polyhedron> polyhedron(double radius) {
      // The last probability follows from the others.
      return Optional.of(
          new Polyhedron(
              reference.size(),
              0,
              IntStream.range(0, reference.size() - 1)
                  .mapToObj(i -> Row.builder().add(i, 1).equalTo(reference.probability(i)))
                  .toList()));
    }
  }
}
