package io.dasddp.interdiction.internal.map;

import io.dasddp.api.report.Markup;
import io.dasddp.interdiction.internal.instance.Arc;
import io.dasddp.interdiction.internal.instance.Network;
import io.dasddp.interdiction.internal.instance.Place;
import io.dasddp.interdiction.internal.instance.Position;
import io.dasddp.io.text.Legend;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/** Nodes and arrows. */
final class NetworkRenderer implements MapRenderer {
  private final Network network;
  private final MapFrame frame;
  private final Set<List<Integer>> ends = new HashSet<>();
  private final double radius;

  NetworkRenderer(Network network, double width) {
    this.network = network;
    List<Position> given =
        network.nodes().stream().map(Place::position).filter(Objects::nonNull).toList();
    this.frame =
        MapFrame.fit(
            given.size() == network.nodes().size() ? given : NetworkLayout.of(network), width);
    network.arcs().forEach(arc -> ends.add(List.of(arc.from(), arc.to())));
    double spacing = Math.sqrt(frame.width() * frame.height() / network.nodes().size());
    this.radius = Math.max(1, Math.min(4, spacing / 20));
  }

  @Override
  public MapFrame frame() {
    return frame;
  }

  @Override
  public void explain(Legend legend) {
    legend.key("pale thin", "arc").key("pale dashed", "cannot be attacked");
  }

  @Override
  public void background(Markup svg) {
    for (Arc arc : network.arcs()) {
      svg.shape(
          "path",
          "",
          "class",
          "line thin pale" + (arc.cost().isFinite() ? "" : " dashed"),
          "d",
          arrow(arc, 1.6 * radius));
    }
    for (int i = 0; i < network.nodes().size(); i++) {
      Position at = frame.points().get(i);
      svg.shape(
          "circle",
          network.nodes().get(i).name(),
          "class",
          "dot neutral",
          "cx",
          at.x(),
          "cy",
          at.y(),
          "r",
          radius);
    }
    terminal(svg, network.source(), "source");
    terminal(svg, network.sink(), "sink");
  }

  @Override
  public void highlight(Markup svg, int target, String style, double weight, String tooltip) {
    svg.shape(
        "path",
        tooltip,
        "class",
        "line " + style,
        "d",
        arrow(network.arcs().get(target), 4 + radius),
        "style",
        "stroke-width:" + Math.round(20 + 25 * weight) / 10.0);
  }

  @Override
  public Position anchor(int target) {
    Arc arc = network.arcs().get(target);
    Position from = frame.points().get(arc.from());
    Position to = frame.points().get(arc.to());
    double length = Math.max(from.distance(to), 1e-9);
    // Above the arc, or right of an upright one, and farther sideways because a label is wide.
    double side = to.x() > from.x() || (to.x() >= from.x() && to.y() > from.y()) ? 1 : -1;
    return new Position(
        (from.x() + to.x()) / 2 + 28 * side * (to.y() - from.y()) / length,
        (from.y() + to.y()) / 2 - 14 * side * (to.x() - from.x()) / length);
  }

  private void terminal(Markup svg, int node, String role) {
    Position at = frame.points().get(node);
    svg.shape(
        "circle",
        network.nodes().get(node).name(),
        "class",
        "dot main",
        "cx",
        at.x(),
        "cy",
        at.y(),
        "r",
        7);
    svg.element("text", role, "class", "tag", "x", at.x(), "y", at.y() + 21);
  }

  private String arrow(Arc arc, double head) {
    Position from = frame.points().get(arc.from());
    Position to = frame.points().get(arc.to());
    double length = Math.max(from.distance(to), 1e-9);
    double dx = (to.x() - from.x()) / length;
    double dy = (to.y() - from.y()) / length;
    // The two directions of a road keep to their own sides.
    double lane = ends.contains(List.of(arc.to(), arc.from())) ? 0.7 * radius : 0;
    BiFunction<Double, Double, String> at =
        (along, aside) ->
            Markup.point(
                from.x() + along * dx - (aside + lane) * dy,
                from.y() + along * dy + (aside + lane) * dx);
    double clear = Math.min(radius + 2, length / 4);
    double tip = length - clear;
    double barb = Math.min(head, length / 3);
    return "M"
        + at.apply(clear, 0.0)
        + "L"
        + at.apply(tip, 0.0)
        + "M"
        + at.apply(tip - barb, 0.45 * barb)
        + "L"
        + at.apply(tip, 0.0)
        + "L"
        + at.apply(tip - barb, -0.45 * barb);
  }
}
