package io.dasddp.plugins.internal.scheme;

import io.dasddp.api.model.Domain;
import io.dasddp.api.scheme.Outlook;
import java.util.Arrays;
import java.util.List;

/** How the radius changes as the coordinates of a binary state flip. */
final class RadiusSlopes {
  private final double[] slopes;
  private final double largest;

  RadiusSlopes(Outlook outlook) {
    List<Domain> domains = outlook.stateDomains();
    double[] corner =
        domains.stream()
            .mapToDouble(domain -> Double.isFinite(domain.lower()) ? domain.lower() : 0)
            .toArray();
    double base = outlook.radius(corner);
    slopes = new double[corner.length];
    for (int j = 0; j < corner.length; j++) {
      if (domains.get(j).equals(Domain.BINARY)) {
        corner[j] = 1;
        slopes[j] = outlook.radius(corner) - base;
        corner[j] = 0;
      }
    }
    largest = base + Arrays.stream(slopes).filter(slope -> slope > 0).sum();
  }

  /** Returns the largest radius of any state. */
  double largest() {
    return largest;
  }

  /** Returns the radius's growth when one coordinate of a state flips. */
  double growth(double[] state, int coordinate) {
    return direction(state, coordinate) * slopes[coordinate];
  }

  /** Returns the step that flips a coordinate: 1 from 0, and -1 from 1. */
  static double direction(double[] state, int coordinate) {
    return state[coordinate] > 0.5 ? -1 : 1;
  }
}
