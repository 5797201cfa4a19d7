package io.dasddp.interdiction.internal.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.dasddp.api.InvalidInputException;
import io.dasddp.io.ReadLimits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A JSON value that knows its place. It is built on the streaming parser, which starts quickly. */
final class JsonValue {
  private final String key;
  private final int line;
  private final JsonToken token;
  private final String text;
  private final List<JsonValue> children;

  private JsonValue(String key, JsonParser parser, int depth) throws IOException {
    this.key = key;
    line = parser.currentTokenLocation().getLineNr();
    token = parser.currentToken();
    text = parser.getText();
    children = token.isStructStart() ? new ArrayList<>() : List.of();
    if (depth > ReadLimits.MAX_NESTING) {
      throw refusal("is nested more than " + ReadLimits.MAX_NESTING + " deep, which is the limit");
    }
    while (token.isStructStart() && !parser.nextToken().isStructEnd()) {
      String name = key;
      if (token == JsonToken.START_OBJECT) {
        name = parser.currentName();
        parser.nextToken();
      }
      children.add(new JsonValue(name, parser, depth + 1));
    }
  }

  static JsonValue parse(String text) {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser parser = factory.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new InvalidInputException("it is empty; it must hold a JSON object");
      }
      JsonValue root = new JsonValue("the instance", parser, 1);
      if (parser.nextToken() != null) {
        throw new InvalidInputException(
            "line "
                + parser.currentLocation().getLineNr()
                + ": text follows the instance; remove it");
      }
      return root;
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
      throw new InvalidInputException(
          place
              + "this is not valid JSON: "
              + e.getOriginalMessage()
                  .replaceFirst("(?s) \\((start marker|for \\w+ starting) .*", ""),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses any other field, so that a misspelt one is never ignored. */
  void only(String... keys) {
    List<String> known = List.of(keys);
    for (JsonValue field : fields()) {
      if (!known.contains(field.key)) {
        throw field.refusal("is not a field here; the fields are " + String.join(", ", known));
      }
    }
  }

  Optional<JsonValue> find(String name) {
    return fields().stream()
        .filter(f -> f.key.equals(name) && f.token != JsonToken.VALUE_NULL)
        .findFirst();
  }

  JsonValue get(String name) {
    return find(name).orElseThrow(() -> refusal("needs the field \"" + name + "\""));
  }

  boolean isList() {
    return token == JsonToken.START_ARRAY;
  }

  boolean isNumber() {
    return token.isNumeric();
  }

  boolean isObject() {
    return token == JsonToken.START_OBJECT;
  }

  boolean is(String word) {
    return token == JsonToken.VALUE_STRING && text.equalsIgnoreCase(word);
  }

  List<JsonValue> list() {
    expect(isList(), "a list");
    return children;
  }

  double number() {
    expect(isNumber(), "a number");
    return Double.parseDouble(text);
  }

  double number(String name, double fallback) {
    return find(name).map(JsonValue::number).orElse(fallback);
  }

  List<Double> numbers() {
    return list().stream().map(JsonValue::number).toList();
  }

  String name() {
    expect(token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT, "text");
    return text;
  }

  boolean flag(String name) {
    Optional<JsonValue> field = find(name);
    field.ifPresent(value -> value.expect(value.token.isBoolean(), "true or false"));
    return field.isPresent() && field.get().token == JsonToken.VALUE_TRUE;
  }

  /** Builds something from this value, giving the line to a refusal that has none. */
  <T> T as(Function<JsonValue, T> builder) {
    try {
      return builder.apply(this);
    } catch (InvalidInputException e) {
      if (String.valueOf(e.getMessage()).startsWith("line ")) {
        throw e;
      }
      throw new InvalidInputException("line " + line + ": " + e.getMessage(), e);
    }
  }

  <T> List<T> each(Function<JsonValue, T> builder) {
    return list().stream().map(item -> item.as(builder)).toList();
  }

  void expect(boolean holds, String what) {
    if (!holds) {
      throw refusal("must be " + what + (token.isScalarValue() ? ", not '" + text + "'" : ""));
    }
  }

  private InvalidInputException refusal(String cause) {
    return new InvalidInputException("line " + line + ": \"" + key + "\" " + cause);
  }

  private List<JsonValue> fields() {
    expect(isObject(), "an object");
    return children;
  }
}
