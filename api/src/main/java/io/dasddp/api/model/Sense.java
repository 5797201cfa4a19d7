package io.dasddp.api.model;

/** Whether a model's objective is a cost or a reward. */
public enum Sense {
  /** The objective is a cost. */
  MINIMIZE,
  /** The objective is a reward. */
  MAXIMIZE
}
