package io.dasddp.cli.internal.report;

import io.dasddp.cli.internal.chart.Legend;
import io.dasddp.cli.internal.chart.Markup;
import io.dasddp.interdiction.internal.instance.Point;

/** How one kind of interdiction problem looks on a map. Targets go by their position. */
interface Scenery {
  Frame frame();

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
  Point anchor(int target);
}
