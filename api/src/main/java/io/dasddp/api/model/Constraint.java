package io.dasddp.api.model;

import java.io.Serializable;
import java.util.List;

/**
 * A built constraint: {@code lower <= sum of terms <= upper}.
 *
 * @param name the name, which need not be unique
 * @param terms the terms, each with a variable, a random variable or both
 * @param lower the least value, or negative infinity
 * @param upper the greatest value, or positive infinity
 */
public record Constraint(String name, List<Term> terms, double lower, double upper)
    implements Serializable {
  /** Copies the terms. */
  public Constraint {
    terms = List.copyOf(terms);
  }
}
