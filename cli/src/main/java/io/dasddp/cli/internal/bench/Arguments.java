package io.dasddp.cli.internal.bench;

import io.dasddp.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** Splits a string of options into arguments. */
final class Arguments {
  private Arguments() {}

  /** Splits at white space, except between single or double quotes, which are dropped. */
  static List<String> of(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    String padded = text + " ";
    for (int i = 0; i < padded.length(); i++) {
      char c = padded.charAt(i);
      if (c == '"' || c == '\'') {
        int end = padded.indexOf(c, i + 1);
        if (end < 0) {
          throw new InvalidInputException("a quote is not closed in: " + text);
        }
        word.append(padded, i + 1, end);
        i = end;
      } else if (!Character.isWhitespace(c)) {
        word.append(c);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return words;
  }
}
