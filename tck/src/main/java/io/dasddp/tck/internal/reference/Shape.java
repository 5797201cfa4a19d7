package io.dasddp.tck.internal.reference;

import io.dasddp.api.model.Domain;
import java.util.Collections;
import java.util.List;

/**
 * The states and the costs of a wide instance.
 *
 * @param unit the size of a cost that varies with the state
 * @param origin a cost that does not
 */
public record Shape(List<Domain> domains, double unit, double origin) {
  private static final Domain WIDE = Domain.continuous(-1e6, 1e6);

  /** Shapes that span what real models do, the simplest first. */
  public static final List<Shape> ALL =
      List.of(
          of(2, Domain.BINARY, 1, 0),
          of(1, Domain.integer(0, 5), 1, 0),
          of(2, Domain.integer(-3, 4), 1, -50),
          new Shape(List.of(Domain.BINARY, Domain.continuous(-50, 20), Domain.integer(2, 9)), 1, 0),
          of(2, Domain.BINARY, 1e-5, 0),
          of(2, Domain.BINARY, 1e7, -1e9),
          of(3, Domain.BINARY, 1e10, 1e11),
          of(2, WIDE, 1, 0),
          of(2, WIDE, 1e9, -1e10),
          of(2, Domain.integer(-2e6, 3e6), 1e6, 0),
          of(2, Domain.continuous(1e-3, 2e-3), 1e3, 0),
          of(3, Domain.continuous(-40, -10), 1e10, 0),
          of(2, Domain.NON_NEGATIVE, 100, 0),
          of(12, Domain.BINARY, 1, 0),
          of(40, Domain.BINARY, 1, 0),
          of(100, Domain.BINARY, 1e3, 0),
          of(100, Domain.continuous(-5, 10), 1, 0));

  private static Shape of(int states, Domain domain, double unit, double origin) {
    return new Shape(Collections.nCopies(states, domain), unit, origin);
  }

  public boolean isBinary() {
    return domains.stream().allMatch(Domain::isBinary);
  }

  /** Returns the size of one state's slope, at which its whole range is worth about one unit. */
  public double slope(int state) {
    double width = domains.get(state).upper() - domains.get(state).lower();
    return unit / (Double.isFinite(width) && width > 0 ? width : 100);
  }

  @Override
  public String toString() {
    return domains.size()
        + " states in "
        + domains.stream().distinct().toList()
        + ", costs of about "
        + unit
        + " around "
        + origin;
  }
}
