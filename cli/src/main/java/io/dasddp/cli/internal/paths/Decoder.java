package io.dasddp.cli.internal.paths;

import io.dasddp.api.io.InputFile;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** Streams a text file of any size, in the encoding that {@link InputFile} finds at its start. */
final class Decoder {
  private static final int PEEK = 8192;
  private static final List<String> UNICODE =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  private Decoder() {}

  static BufferedReader open(Path file, Consumer<String> warnings) throws IOException {
    InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()));
    try {
      byte[] head = peek(in);
      if (head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
        in = new BufferedInputStream(new GZIPInputStream(in));
        head = peek(in);
      }
      return new BufferedReader(new InputStreamReader(in, charset(file, head, warnings)));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(PEEK);
    byte[] head = in.readNBytes(PEEK);
    in.reset();
    return head;
  }

  private static Charset charset(Path file, byte[] head, Consumer<String> warnings) {
    // The start may end in the middle of a character.
    String start = letters(InputFile.start(file)).replaceFirst("\uFFFD$", "");
    if (start.contains("\uFFFD")) {
      warnings.accept(file + ": it is not UTF-8 and was read as Windows-1252");
      return Charset.forName("windows-1252");
    }
    return UNICODE.stream()
        .map(Charset::forName)
        .filter(form -> letters(new String(head, form)).startsWith(start))
        .findFirst()
        .orElse(StandardCharsets.UTF_8);
  }

  private static String letters(String text) {
    return text.replaceAll("[\r\n\uFEFF]", "");
  }
}
