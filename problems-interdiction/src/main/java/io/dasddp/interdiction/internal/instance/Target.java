package io.dasddp.interdiction.internal.instance;

/** An arc or facility as the attacker sees it. */
public interface Target {
  /** Returns the user's name for it. */
  String name();

  /** Returns what an attack on it costs. */
  Cost cost();

  /** Returns the name of the state that is 1 once it has been attacked. */
  default String state() {
    return "x[" + name() + "]";
  }
}
