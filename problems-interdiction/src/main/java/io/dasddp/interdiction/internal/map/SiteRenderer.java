package io.dasddp.interdiction.internal.map;

import io.dasddp.api.report.Markup;
import io.dasddp.interdiction.internal.instance.Customer;
import io.dasddp.interdiction.internal.instance.Facility;
import io.dasddp.interdiction.internal.instance.Place;
import io.dasddp.interdiction.internal.instance.Position;
import io.dasddp.interdiction.internal.instance.Sites;
import io.dasddp.io.text.Legend;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Facilities as squares, and each customer tied to its nearest one. */
final class SiteRenderer implements MapRenderer {
  private final Sites sites;
  private final int facilities;
  private final boolean located;
  private final MapFrame frame;

  SiteRenderer(Sites sites, double width) {
    this.sites = sites;
    this.facilities = sites.facilities().size();
    List<Position> given =
        Stream.concat(
                sites.facilities().stream().map(Facility::place),
                sites.customers().stream().map(Customer::place))
            .map(Place::position)
            .filter(Objects::nonNull)
            .toList();
    this.located = given.size() == facilities + sites.customers().size();
    this.frame = MapFrame.fit(located ? given : clusters(), width);
  }

  @Override
  public MapFrame frame() {
    return frame;
  }

  @Override
  public void explain(Legend legend) {
    legend
        .key("main square", "facility")
        .key(
            "neutral round",
            "customer, tied to its nearest facility"
                + (located ? "" : " (positions are schematic)"));
  }

  @Override
  public void background(Markup svg) {
    for (int c = 0; c < sites.customers().size(); c++) {
      Position at = frame.points().get(facilities + c);
      Position to = frame.points().get(nearest(sites.customers().get(c)));
      svg.shape(
          "line",
          "",
          "class",
          "line thin pale",
          "x1",
          at.x(),
          "y1",
          at.y(),
          "x2",
          to.x(),
          "y2",
          to.y());
      svg.shape(
          "circle",
          sites.customers().get(c).place().name(),
          "class",
          "dot neutral",
          "cx",
          at.x(),
          "cy",
          at.y(),
          "r",
          3);
    }
    for (int f = 0; f < facilities; f++) {
      square(svg, f, "main", 4, sites.facilities().get(f).label());
    }
  }

  @Override
  public void highlight(Markup svg, int target, String style, double weight, String tooltip) {
    square(svg, target, style, 5.5 + 3.5 * weight, tooltip);
  }

  @Override
  public Position anchor(int target) {
    Position at = frame.points().get(target);
    return new Position(at.x(), at.y() - 17);
  }

  private void square(Markup svg, int facility, String style, double half, String tooltip) {
    Position at = frame.points().get(facility);
    svg.shape(
        "rect",
        tooltip,
        "class",
        "dot " + style,
        "x",
        at.x() - half,
        "y",
        at.y() - half,
        "width",
        2 * half,
        "height",
        2 * half,
        "rx",
        1.5);
  }

  /** Sets the facilities in rows, each with its customers around it. */
  private List<Position> clusters() {
    int perRow = (int) Math.ceil(Math.sqrt(facilities));
    List<Position> points = new ArrayList<>();
    for (int f = 0; f < facilities; f++) {
      points.add(new Position(f % perRow, -Math.floorDiv(f, perRow)));
    }
    int[] served = new int[facilities];
    for (Customer customer : sites.customers()) {
      int f = nearest(customer);
      double goldenAngles = 2.4 * served[f]++;
      Position centre = points.get(f);
      points.add(
          new Position(
              centre.x() + 0.3 * Math.cos(goldenAngles),
              centre.y() + 0.3 * Math.sin(goldenAngles)));
    }
    return points;
  }

  private static int nearest(Customer customer) {
    return customer.distances().indexOf(Collections.min(customer.distances()));
  }
}
