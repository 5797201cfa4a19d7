package io.dasddp.core.internal.graph;

import io.dasddp.api.Attitude;
import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.core.internal.discovery.Configured;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How the attitude weighs the branches of some successors. */
public final class SuccessorOutlook implements Outlook {
  private final Successors next;
  private final Attitude attitude;
  private final Oracle oracle;

  public SuccessorOutlook(Successors next, Attitude attitude, Configured<AmbiguitySet> ambiguity) {
    this.next = next;
    this.attitude = attitude;
    Distribution reference = next.reference();
    this.oracle =
        attitude == Attitude.NEUTRAL || reference.size() == 1
            ? new Certain(reference)
            : new CheckedOracle(ambiguity, reference);
  }

  /**
   * Returns the outlook that their approximation has. Over a continuous support, cuts arrive
   * combined as one outcome's.
   */
  public Outlook forApproximation() {
    return next.support() == null ? this : new Combined(attitude, stateDomains(), next.floor());
  }

  @Override
  public Attitude attitude() {
    return attitude;
  }

  @Override
  public List<Domain> stateDomains() {
    return next.domains();
  }

  @Override
  public Distribution reference() {
    return next.reference();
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
    return Math.max(0, next.radius().at(state));
  }

  @Override
  public double lowerBound(int outcome) {
    return next.floors().get(outcome);
  }

  private record Combined(Attitude attitude, List<Domain> stateDomains, double floor)
      implements Outlook {

    @Override
    public Distribution reference() {
      return Successors.CERTAIN;
    }

    @Override
    public Oracle oracle() {
      return new Certain(Successors.CERTAIN);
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
