package io.dasddp.api.plugin;

/** A claim that a plugin makes about itself. The engine branches on these, never on an id. */
public enum Capability {
  /** A backend stops a running solve promptly when asked. */
  INTERRUPTIBLE,
  /** An ambiguity set can describe itself as a polyhedron. */
  POLYHEDRAL,
  /**
   * An ambiguity set is convex in the distribution and the radius together: a mixture of members
   * belongs to the set of the same mixture of radii. A radius that depends on the state needs this.
   */
  CONVEX_IN_RADIUS,
  /** A cut family's cut meets the subproblem's value at a binary state that it is made for. */
  TIGHT,
  /** A cut family or scheme is valid only where every state is binary. */
  NEEDS_BINARY_STATES,
  /** A scheme serves the neutral attitude. */
  NEUTRAL,
  /** A scheme serves the robust attitude. */
  ROBUST,
  /** A scheme serves the receptive attitude. */
  RECEPTIVE,
  /** A scheme works only with a {@link #POLYHEDRAL} set. */
  NEEDS_POLYHEDRON,
  /** A scheme allows a radius that depends on a binary state. */
  STATE_DEPENDENT_RADIUS
}
