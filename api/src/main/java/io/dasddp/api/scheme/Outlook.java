package io.dasddp.api.scheme;

import io.dasddp.api.Attitude;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import java.util.List;

/**
 * How the decision maker weighs one stage's outcomes, given the state that enters the stage. It is
 * immutable and thread-safe, and no method keeps or changes an array that it is given. Only dasddp
 * implements it.
 */
public interface Outlook {
  /** Returns the attitude. */
  Attitude attitude();

  /** Returns the domain of each coordinate of the state. */
  List<Domain> stateDomains();

  /** Returns the stage's reference distribution. */
  Distribution reference();

  /** Returns the ambiguity sets. Under the neutral attitude each holds the reference alone. */
  Oracle oracle();

  /** Returns the radius at a state. It is affine in the state. */
  double radius(double[] state);

  /**
   * Returns a finite number that an outcome's value never falls below. It is -1e30, which solvers
   * take for infinite, if an unbounded state leaves it without a floor.
   */
  double lowerBound(int outcome);

  /** Returns the distribution that the attitude picks at a state, given each outcome's value. */
  default double[] distribution(double[] values, double[] state) {
    if (attitude() != Attitude.RECEPTIVE) {
      return oracle().maximize(values, radius(state));
    }
    double[] negated = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      negated[i] = -values[i];
    }
    return oracle().maximize(negated, radius(state));
  }

  /** Returns the expectation of the values under {@link #distribution}. */
  default double expectation(double[] values, double[] state) {
    double[] weights = distribution(values, state);
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] * values[i];
    }
    return sum;
  }
}
