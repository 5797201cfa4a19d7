package io.dasddp.api.model;

import io.dasddp.api.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** An immutable finite distribution of a random vector. Outcomes count from 0 and may repeat. */
public final class Distribution implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<String> names;
  private final double[] probabilities;
  private final double[][] values;

  /**
   * Creates a distribution from copies of the arrays.
   *
   * @param names one name for each coordinate
   * @param probabilities one for each outcome; none negative, and summing to 1 within 1e-6
   * @param values {@code values[outcome][coordinate]}
   * @throws InvalidInputException if these do not form a distribution
   */
  public Distribution(List<String> names, double[] probabilities, double[][] values) {
    if (probabilities.length != values.length) {
      throw new InvalidInputException(
          "there are "
              + probabilities.length
              + " probabilities for "
              + values.length
              + " outcomes");
    }
    for (int i = 0; i < values.length; i++) {
      if (!(probabilities[i] >= 0)) {
        throw new InvalidInputException(
            "outcome "
                + (i + 1)
                + " has the probability "
                + probabilities[i]
                + "; it must be at least 0");
      }
      if (values[i].length != names.size()) {
        throw new InvalidInputException(
            "outcome "
                + (i + 1)
                + " has "
                + values[i].length
                + " values for "
                + names.size()
                + " random variables");
      }
      for (int k = 0; k < names.size(); k++) {
        if (!Magnitudes.usable(values[i][k])) {
          Magnitudes.check(values[i][k], "'" + names.get(k) + "' in outcome " + (i + 1));
        }
      }
    }
    double total = Arrays.stream(probabilities).sum();
    if (!(Math.abs(total - 1) <= 1e-6)) {
      throw new InvalidInputException("the probabilities sum to " + total + "; they must sum to 1");
    }
    this.names = List.copyOf(names);
    this.probabilities = Arrays.stream(probabilities).map(p -> p / total).toArray();
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns the names of the coordinates. */
  public List<String> names() {
    return names;
  }

  /** Returns the number of outcomes, which is at least one. */
  public int size() {
    return probabilities.length;
  }

  /** Returns the probability of one outcome, which may be zero. */
  public double probability(int outcome) {
    return probabilities[outcome];
  }

  /** Returns the outcome that a uniform number from 0 to 1 draws. */
  public int outcomeAt(double uniform) {
    double left = uniform;
    int outcome = 0;
    while (outcome + 1 < size() && left >= probabilities[outcome]) {
      left -= probabilities[outcome++];
    }
    return outcome;
  }

  /** Returns a copy of all the probabilities. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** Returns a copy of one outcome's random vector. */
  public double[] values(int outcome) {
    return values[outcome].clone();
  }
}
