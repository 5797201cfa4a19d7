package io.dasddp.api.report;

/** The page that a {@link ReportSection} adds to, and must not keep. Only dasddp implements it. */
public interface ReportPage {
  /** Adds a heading, a sentence or two on how to read the parts, and the parts. */
  void section(String heading, String explanation, Markup... parts);

  /** Adds a remark that stands out, such as why a section is missing. */
  void note(String text);
}
