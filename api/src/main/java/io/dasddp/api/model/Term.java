package io.dasddp.api.model;

import java.io.Serializable;

/**
 * One product of a stage's objective or of a constraint: coefficient × variable × random variable.
 *
 * @param variable a position in {@link Stage#variables}, or {@link #NONE}
 * @param random a coordinate of {@link Stage#distribution}, or {@link #NONE}
 * @param coefficient the constant factor
 */
public record Term(int variable, int random, double coefficient) implements Serializable {
  /** Marks a factor that is absent, and so counts as one. */
  public static final int NONE = -1;
}
