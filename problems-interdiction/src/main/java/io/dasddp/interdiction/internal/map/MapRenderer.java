package io.dasddp.interdiction.internal.map;

import io.dasddp.api.report.Markup;
import io.dasddp.interdiction.internal.instance.Position;
import io.dasddp.io.text.Legend;

/** How one kind of interdiction problem looks on a map. Targets go by their position. */
interface MapRenderer {
  MapFrame frame();

  void explain(Legend legend);

  /** Draws what is the same in every stage. */
  void background(Markup svg);

  /**
   * Draws a target over the background.
   *
   * @param weight from 0 to 1, how boldly
   */
  void highlight(Markup svg, int target, String style, double weight, String tooltip);

  /** Returns the middle of a target's label. */
  Position anchor(int target);
}
