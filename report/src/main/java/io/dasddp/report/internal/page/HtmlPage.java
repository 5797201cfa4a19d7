package io.dasddp.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dasddp.api.report.Markup;
import io.dasddp.api.report.ReportPage;
import io.dasddp.io.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** One HTML file, which holds no script and loads nothing. */
public final class HtmlPage implements ReportPage, AtomicFile.Content {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="generator" content="dasddp report, format 1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      """;

  private final String title;
  private final Markup body = new Markup().open("main");

  /**
   * Starts a page.
   *
   * @param command the command that made it, such as "solve"
   */
  public HtmlPage(String command, String title, String subtitle) {
    this.title = title + " - dasddp " + command;
    body.open("header")
        .element("p", "dasddp " + command, "class", "command")
        .element("h1", title)
        .element("p", subtitle)
        .close();
  }

  /** Adds a row of headline figures, by their names. */
  HtmlPage headline(Map<String, String> figures) {
    body.open("dl", "class", "headline");
    figures.forEach(
        (name, value) -> body.open("div").element("dt", name).element("dd", value).close());
    body.close();
    return this;
  }

  @Override
  public void note(String text) {
    body.element("p", text, "class", "note");
  }

  @Override
  public void section(String heading, String explanation, Markup... parts) {
    body.open("section").element("h2", heading).element("p", explanation);
    Stream.of(parts).forEach(body::add);
    body.close();
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write((HEAD + new Markup().element("title", title) + "\n<style>\n").getBytes(UTF_8));
    try (InputStream style =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
      style.transferTo(out);
    }
    out.write(("</style>\n" + body + "\n</html>\n").getBytes(UTF_8));
  }
}
