package io.dasddp.cli.internal.chart;

import io.dasddp.cli.internal.console.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;

/**
 * A piece of HTML or SVG. Text and attribute values enter only through escaping, so a model's names
 * cannot become markup. Attributes are given as names and values in turn.
 */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  public Markup open(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int k = 0; k < attributes.length; k += 2) {
      Object value = attributes[k + 1];
      out.append(' ').append(attributes[k]).append("=\"");
      text(value instanceof Double number ? coordinate(number) : value.toString());
      out.append('"');
    }
    out.append('>');
    open.push(tag);
    return this;
  }

  /** Ends the element that was opened last. */
  public Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** Adds an element that holds only text. */
  public Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Adds an SVG shape, with a tooltip unless that is empty. */
  public Markup shape(String tag, String tooltip, Object... attributes) {
    open(tag, attributes);
    return (tooltip.isEmpty() ? this : element("title", tooltip)).close();
  }

  /** Opens a picture that scales to its container. */
  public Markup picture(double width, double height, String description) {
    return open(
        "svg", "viewBox", "0 0 " + point(width, height), "role", "img", "aria-label", description);
  }

  public Markup text(String text) {
    out.append(
        Text.harmless(text)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
    return this;
  }

  public Markup add(Markup other) {
    out.append(other).append('\n');
    return this;
  }

  /** Returns a position as SVG paths spell it. */
  public static String point(double x, double y) {
    return coordinate(x) + " " + coordinate(y);
  }

  /** Returns the markup, with every open element ended. */
  @Override
  public String toString() {
    return out + open.stream().map(tag -> "</" + tag + ">").collect(Collectors.joining());
  }

  private static String coordinate(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }
}
