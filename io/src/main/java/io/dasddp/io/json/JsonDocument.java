package io.dasddp.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.dasddp.io.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A JSON object whose fields keep their order. A number that is not finite is null. */
public final class JsonDocument implements AtomicFile.Content {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Starts a whole file. */
  public static JsonDocument versioned(int formatVersion) {
    return new JsonDocument().put("formatVersion", formatVersion);
  }

  /** Adds text, a number, a document, or a list or map of those. */
  public JsonDocument put(String name, @Nullable Object value) {
    fields.put(name, value instanceof OptionalDouble known ? known.orElse(Double.NaN) : value);
    return this;
  }

  /** Adds the fields of another document. */
  public JsonDocument putAll(JsonDocument other) {
    fields.putAll(other.fields);
    return this;
  }

  public Map<String, @Nullable Object> fields() {
    return fields;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withObjectEmptySeparator("")
                      .withArrayEmptySeparator(""))
              .withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE));
      write(json, fields);
      json.writeRaw('\n');
    }
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof JsonDocument document) {
      write(json, document.fields);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Double number) {
      json.writeObject(Double.isFinite(number) ? Double.valueOf(number + 0.0) : null);
    } else {
      json.writeObject(value);
    }
  }
}
