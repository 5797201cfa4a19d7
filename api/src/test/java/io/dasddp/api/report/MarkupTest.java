package io.dasddp.api.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkupTest {
  @Test
  void textAndAttributeValuesStayText() {
    assertThat(
            new Markup()
                .open("p", "title", "\"><b>", "x", 1.26)
                .text("<i>&$1\n" + (char) 0x202e)
                .toString())
        .isEqualTo(
            "<p title=\"&quot;&gt;&lt;b&gt;\" x=\"1.3\">&lt;i&gt;&amp;$1\\"
                + "u000a\\"
                + "u202e</p>");
  }
}
