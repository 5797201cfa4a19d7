package io.dasddp.api.model;

/** One coordinate of a stage's random vector, which is observed before the stage decides. */
public final class RandomVariable extends Expression {
  private static final long serialVersionUID = 1;

  final int index;
  private final String name;

  RandomVariable(int index, String name) {
    this.index = index;
    this.name = name;
  }

  /** Returns the name, which is unique among the stage's random variables. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
