package io.dasddp.cli.internal.report;

import io.dasddp.interdiction.internal.instance.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Places fitted into a picture, at one scale in both directions.
 *
 * @param points in the picture's units, with y downward
 */
record Frame(double width, double height, List<Point> points) {
  private static final double MARGIN = 30;

  static Frame fit(List<Point> places, double width) {
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Point::y).summaryStatistics();
    double wide = Math.max(xs.getMax() - xs.getMin(), 1e-9);
    double tall = Math.max(ys.getMax() - ys.getMin(), 1e-9);
    double scale = Math.min((width - 2 * MARGIN) / wide, (0.85 * width - 2 * MARGIN) / tall);
    double left = (width - scale * wide) / 2;
    return new Frame(
        width,
        scale * tall + 2 * MARGIN,
        places.stream()
            .map(
                p ->
                    new Point(
                        left + scale * (p.x() - xs.getMin()),
                        MARGIN + scale * (ys.getMax() - p.y())))
            .toList());
  }
}
