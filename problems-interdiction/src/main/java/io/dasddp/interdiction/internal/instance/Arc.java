package io.dasddp.interdiction.internal.instance;

/**
 * A directed arc.
 *
 * @param from the position of its tail in {@link Network#nodes}
 * @param to the position of its head
 * @param success the chance that an attack works in a fresh sample, where attacks may fail
 */
public record Arc(String name, int from, int to, Quantity capacity, Cost cost, double success)
    implements Target {
  /** Refuses a chance outside [0, 1]. */
  public Arc {
    Checks.share("the chance of success", success);
  }

  /** Creates an arc on which a fresh attack always works. */
  public Arc(String name, int from, int to, Quantity capacity, Cost cost) {
    this(name, from, to, capacity, cost, 1);
  }

  /** Returns the name of its capacity in the random vector. */
  public String capacityName() {
    return "capacity[" + name + "]";
  }

  /** Returns the name of the random variable that is 1 when an attack on it works. */
  public String successName() {
    return "success[" + name + "]";
  }
}
