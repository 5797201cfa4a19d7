package io.dasddp.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.InputFile;
import io.dasddp.io.AtomicFile;
import io.dasddp.io.ReadLimits;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/** Reads and writes whole JSON files, which may be packed. */
public final class JsonFiles {
  /** Produces a document, one token at a time. */
  @FunctionalInterface
  public interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private JsonFiles() {}

  /** Reads a document. Infinity is a number, and a repeated key is refused. */
  public static Json read(Path file, Consumer<String> warnings) {
    try (JsonParser parser = FACTORY.createParser(InputFile.text(file, warnings))) {
      try {
        parser.nextToken();
        Json root = Json.parse(file, "the document", parser, JsonFiles::tooDeep);
        if (parser.nextToken() != null) {
          throw malformed(file, parser, "more text follows the end of the document");
        }
        return root;
      } catch (JsonProcessingException e) {
        // Jackson's advice on its own features and sources means nothing to a user.
        String cause =
            e.getOriginalMessage().split(" \\(start marker| \\(for |: enable |: maybe a ", 2)[0];
        throw malformed(file, parser, cause);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a document atomically, and packed if the name ends in {@code .gz}. */
  public static void write(Path file, Content content) {
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    AtomicFile.write(
        file,
        stored -> {
          OutputStream out = packed ? new GZIPOutputStream(stored, 1 << 16) : stored;
          try (JsonGenerator json = FACTORY.createGenerator(out)) {
            content.writeTo(json.useDefaultPrettyPrinter());
            json.writeRaw('\n');
          }
          if (out instanceof GZIPOutputStream gzip) {
            gzip.finish();
          }
        });
  }

  private static InvalidInputException tooDeep(Json value) {
    return value.refusal(
        "it is nested deeper than the limit of " + ReadLimits.MAX_NESTING + " levels");
  }

  private static InvalidInputException malformed(Path file, JsonParser parser, String cause) {
    JsonLocation at = parser.currentLocation();
    return new InvalidInputException(
            "it is not valid JSON (" + cause + "); correct it or export it again")
        .in(file, "line " + at.getLineNr() + ", column " + at.getColumnNr());
  }
}
