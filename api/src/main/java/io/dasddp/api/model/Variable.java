package io.dasddp.api.model;

/** A decision variable of one stage. */
public final class Variable extends Expression {
  private static final long serialVersionUID = 1;

  private final int index;
  private final String name;
  private final Domain domain;

  Variable(int index, String name, Domain domain) {
    this.index = index;
    this.name = name;
    this.domain = domain;
  }

  /** Returns the position in {@link Stage#variables}. */
  public int index() {
    return index;
  }

  /**
   * Returns the name, which is unique in the stage. An outgoing state has the state's name, and an
   * incoming one has that name followed by {@code .in}.
   */
  public String name() {
    return name;
  }

  /** Returns the values that the variable may take. */
  public Domain domain() {
    return domain;
  }

  @Override
  public String toString() {
    return name;
  }
}
