package io.dasddp.plugins.internal.scheme;

import io.dasddp.api.model.Domain;
import io.dasddp.api.scheme.Outlook;
import java.util.List;

/** How the radius changes as the coordinates of a binary state flip. */
final class RadiusSlopes {
  private final double[] slopes;
  private final double largest;

  RadiusSlopes(Outlook outlook) {
    List<Domain> domains = outlook.stateDomains();
    double[] point = new double[domains.size()];
    double base = outlook.radius(point);
    slopes = new double[point.length];
    double top = base;
    for (int j = 0; j < point.length; j++) {
      point[j] = 1;
      slopes[j] = outlook.radius(point) - base;
      point[j] = 0;
      if (slopes[j] != 0) {
        top += slopes[j] * (slopes[j] > 0 ? domains.get(j).upper() : domains.get(j).lower());
      }
      // A coordinate that its domain fixes never flips.
      if (domains.get(j).lower() == domains.get(j).upper()) {
        slopes[j] = 0;
      }
    }
    largest = top;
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
