package io.dasddp.io.text;

import io.dasddp.api.report.Markup;

/** A row of swatches that says what each style means. */
public final class Legend {
  private final Markup markup = new Markup().open("div", "class", "legend");

  public Legend key(String style, String meaning) {
    markup.open("span").element("i", "", "class", style).text(meaning).close();
    return this;
  }

  public Markup markup() {
    return markup;
  }
}
