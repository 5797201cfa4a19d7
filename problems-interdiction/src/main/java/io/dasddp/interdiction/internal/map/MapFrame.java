package io.dasddp.interdiction.internal.map;

import io.dasddp.interdiction.internal.instance.Position;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Places fitted into a picture, at one scale in both directions.
 *
 * @param points in the picture's units, with y downward
 */
record MapFrame(double width, double height, List<Position> points) {
  private static final double MARGIN = 30;

  static MapFrame fit(List<Position> places, double width) {
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Position::y).summaryStatistics();
    double wide = Math.max(xs.getMax() - xs.getMin(), 1e-9);
    double tall = Math.max(ys.getMax() - ys.getMin(), 1e-9);
    double scale = Math.min((width - 2 * MARGIN) / wide, (0.85 * width - 2 * MARGIN) / tall);
    double left = (width - scale * wide) / 2;
    return new MapFrame(
        width,
        scale * tall + 2 * MARGIN,
        places.stream()
            .map(
                p ->
                    new Position(
                        left + scale * (p.x() - xs.getMin()),
                        MARGIN + scale * (ys.getMax() - p.y())))
            .toList());
  }
}
