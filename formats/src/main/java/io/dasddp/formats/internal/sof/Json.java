package io.dasddp.formats.internal.sof;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.InputFile;
import io.dasddp.formats.internal.Probabilities;
import io.dasddp.io.ReadLimits;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its place in the document, so that every refusal can name it. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private final @Nullable Json parent;
  private final String key;
  private @Nullable Object scalar;
  private @Nullable Map<String, Json> members;
  private @Nullable List<Json> items;

  private Json(@Nullable Json parent, String key) {
    this.parent = parent;
    this.key = key;
  }

  static JsonGenerator generator(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  static Json read(Path file, Consumer<String> warnings) {
    Json root = new Json(null, file.toString());
    try (JsonParser parser = FACTORY.createParser(InputFile.text(file, warnings))) {
      try {
        parser.nextToken();
        root.fill(parser, 1);
        if (parser.nextToken() != null) {
          throw malformed(file, parser, "more text follows the end of the document");
        }
      } catch (JsonProcessingException e) {
        // Jackson's advice on its own features and sources means nothing to a user.
        String cause =
            e.getOriginalMessage().split(" \\(start marker| \\(for |: enable |: maybe a ", 2)[0];
        throw malformed(file, parser, cause);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return root;
  }

  private static InvalidInputException malformed(Path file, JsonParser parser, String cause) {
    JsonLocation at = parser.currentLocation();
    return new InvalidInputException(
        file
            + ", line "
            + at.getLineNr()
            + ", column "
            + at.getColumnNr()
            + ": it is not valid JSON ("
            + cause
            + "); correct it or export it again");
  }

  private void fill(JsonParser parser, int depth) throws IOException {
    if (depth > ReadLimits.MAX_NESTING) {
      throw refusal("it is nested deeper than the limit of " + ReadLimits.MAX_NESTING + " levels");
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          Json member = new Json(this, parser.currentName());
          members.put(member.key, member);
          parser.nextToken();
          member.fill(parser, depth + 1);
        }
      }
      case START_ARRAY -> {
        items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          Json item = new Json(this, Integer.toString(items.size()));
          items.add(item);
          item.fill(parser, depth + 1);
        }
      }
      case VALUE_STRING -> scalar = parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> scalar = parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> scalar = parser.getBooleanValue();
      default -> {}
    }
  }

  /** Returns the name under which its object holds it. */
  String key() {
    return key;
  }

  boolean isObject() {
    return members != null;
  }

  boolean isNull() {
    return scalar == null && members == null && items == null;
  }

  Map<String, Json> members() {
    if (members == null) {
      throw refusal("it must be an object");
    }
    return members;
  }

  /** Returns the members of an optional object. */
  Map<String, Json> members(String name) {
    return find(name).map(Json::members).orElse(Map.of());
  }

  List<Json> items() {
    if (items == null) {
      throw refusal("it must be an array");
    }
    return items;
  }

  /** Returns the items of an optional array. */
  List<Json> items(String name) {
    return find(name).map(Json::items).orElse(List.of());
  }

  Optional<Json> find(String name) {
    return Optional.ofNullable(members().get(name)).filter(member -> !member.isNull());
  }

  Json get(String name) {
    Json member = members().get(name);
    if (member == null) {
      throw refusal("'" + name + "' is missing; add it");
    }
    return member;
  }

  /** Refuses other members, since a misspelt optional one would silently change the model. */
  void allowOnly(String... names) {
    for (Json member : members().values()) {
      if (!List.of(names).contains(member.key)) {
        throw member.refusal("this key is unknown; use one of " + String.join(", ", names));
      }
    }
  }

  String text() {
    if (scalar instanceof String text) {
      return text;
    }
    throw refusal("it must be a string");
  }

  double number() {
    if (scalar instanceof Double number && !number.isNaN()) {
      return number;
    }
    throw refusal("it must be a number, without quotes");
  }

  double probability() {
    double value = number();
    if (value < 0 || value > 1 + Probabilities.NOISE) {
      throw refusal("the probability is " + value + "; it must be from 0 to 1");
    }
    return value;
  }

  /** Returns the file and the JSON pointer. */
  String place() {
    return parent == null ? key : parent.place() + (parent.parent == null ? ", at /" : "/") + key;
  }

  InvalidInputException refusal(String cause) {
    return new InvalidInputException(place() + ": " + cause);
  }

  /** Runs a step, adding this place to a refusal that does not name the file yet. */
  void blame(Runnable step) {
    try {
      step.run();
    } catch (InvalidInputException e) {
      Json root = this;
      while (root.parent != null) {
        root = root.parent;
      }
      String message = String.valueOf(e.getMessage());
      int named = message.indexOf(root.key + ", at /");
      throw named < 0 ? refusal(message) : new InvalidInputException(message.substring(named), e);
    }
  }
}
