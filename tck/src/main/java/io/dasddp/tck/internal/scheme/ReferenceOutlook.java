package io.dasddp.tck.internal.scheme;

import io.dasddp.api.Attitude;
import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.tck.internal.reference.Contamination;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.reference.Shape;
import io.dasddp.tck.internal.reference.TransportBall;
import io.dasddp.tck.internal.rule.Trial;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The kit's own outlook, over a Wasserstein ball of the l1 norm or a contamination set.
 *
 * @param radii the radius as a function of the state
 * @param floors each outcome's lower bound
 * @param polyhedral whether the oracle describes its sets
 */
record ReferenceOutlook(
    Attitude attitude,
    List<Domain> stateDomains,
    Distribution reference,
    Oracle set,
    Cut radii,
    List<Double> floors,
    boolean polyhedral)
    implements Outlook {
  static ReferenceOutlook draw(
      Trial trial, Attitude attitude, Domain domain, boolean sloped, boolean polyhedral) {
    int states = trial.size(1, 3);
    Distribution reference = trial.note("reference", trial.distribution(trial.size(2, 4), 1));
    return new ReferenceOutlook(
        trial.note("attitude", attitude),
        trial.note("states", Collections.nCopies(states, domain)),
        reference,
        new TransportBall(reference, Norm.L1),
        Enumerator.drawRadius(trial, attitude, states, sloped),
        trial.note(
            "lower bounds",
            Arrays.stream(trial.numbers(reference.size(), -15, -5)).boxed().toList()),
        polyhedral);
  }

  /** Draws an outlook for a wide shape, whose radius lies between 0.1 and 0.5. */
  static ReferenceOutlook draw(
      Trial trial,
      Attitude attitude,
      Shape shape,
      Distribution reference,
      boolean sloped,
      boolean polyhedral) {
    int states = shape.domains().size();
    double[] slopes =
        sloped ? trial.reals(states, -0.2 / states, 0.2 / states) : new double[states];
    return new ReferenceOutlook(
        trial.note("attitude", attitude),
        trial.note("states", shape).domains(),
        trial.note("reference", reference),
        new Contamination(reference),
        trial.note(
            "radius of a contamination set",
            new Cut(attitude == Attitude.NEUTRAL ? 0 : 0.3, slopes)),
        trial.note(
            "lower bounds",
            Arrays.stream(trial.reals(reference.size(), -15, -5))
                .mapToObj(v -> shape.origin() + shape.unit() * v)
                .toList()),
        polyhedral);
  }

  @Override
  public Oracle oracle() {
    Oracle full = attitude == Attitude.NEUTRAL ? new Singleton(reference) : set;
    return polyhedral ? full : new Undescribed(full);
  }

  @Override
  public double radius(double[] state) {
    return radii.at(state);
  }

  @Override
  public double lowerBound(int outcome) {
    return floors.get(outcome);
  }

  private record Undescribed(Oracle full) implements Oracle {
    @Override
    public double[] maximize(double[] values, double radius) {
      return full.maximize(values, radius);
    }
  }

  private record Singleton(Distribution reference) implements Oracle {
    @Override
    public double[] maximize(double[] values, double radius) {
      return reference.probabilities();
    }

    @Override
    public Optional<Polyhedron> polyhedron(double radius) {
      List<Row> fixed =
          IntStream.range(0, reference.size())
              .mapToObj(i -> Row.builder().add(i, 1).equalTo(reference.probability(i)))
              .toList();
      return Optional.of(new Polyhedron(fixed.size(), 0, fixed));
    }
  }
}
