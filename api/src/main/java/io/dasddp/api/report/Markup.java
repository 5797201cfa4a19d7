package io.dasddp.api.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A piece of HTML or SVG. Text and attribute values enter only through escaping, so a model's names
 * cannot become markup. Attributes are given as names and values in turn, and a {@code Double} is
 * rounded to one decimal. Names of tags and attributes are not escaped, so never take them from a
 * model. It is not thread-safe.
 */
public final class Markup {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]");

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an empty piece. */
  public Markup() {}

  /** Returns figures side by side, in one to three columns. */
  public static Markup columns(int count, List<Markup> figures) {
    Markup grid = new Markup().open("div", "class", "columns of" + count);
    figures.forEach(grid::add);
    return grid;
  }

  /** Returns a table whose first row is its header. */
  public static Markup table(List<List<String>> rows) {
    Markup table = new Markup().open("div", "class", "scroll").open("table");
    for (int r = 0; r < rows.size(); r++) {
      table.open("tr");
      for (String cell : rows.get(r)) {
        table.element(r == 0 ? "th" : "td", cell);
      }
      table.close();
    }
    return table;
  }

  /** Starts an element, which holds all that is added until it is closed. */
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

  /** Adds text, spelling out the characters that would hide or reorder it. */
  public Markup text(String text) {
    out.append(
        UNPRINTABLE
            .matcher(text)
            .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)))
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
    return this;
  }

  /** Adds another piece as it stands, with its open elements ended. */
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
