package io.dasddp.cli.internal.scaffold;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.io.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The kinds of plugin that a project can be written for. Each has a working class among the
 * resources.
 */
enum Template {
  SET(
      AmbiguitySet.class,
      "Set",
      "AmbiguitySetContract",
      "--attitude robust --radius 0.2 --ambiguity"),
  CUT(CutFamily.class, "Cuts", "CutFamilyContract", "--cuts"),
  SCHEME(Scheme.class, "Scheme", "SchemeContract", "--scheme"),
  BACKEND(MilpBackend.class, "Backend", "BackendContract", "--solver");

  private static final Pattern PLACE = Pattern.compile("@([A-Z]+)@");

  private final Class<? extends Plugin> type;
  private final String suffix;
  private final String contract;
  private final String flags;

  Template(Class<? extends Plugin> type, String suffix, String contract, String flags) {
    this.type = type;
    this.suffix = suffix;
    this.contract = contract;
    this.flags = flags;
  }

  /** Returns the options of solve that choose a plugin of this kind. */
  String choosing(String id) {
    return flags + " " + id;
  }

  /** Returns the text of each file of a project, by its path. */
  Map<String, String> files(String id) {
    String name = className(id);
    Map<String, String> words =
        Map.of(
            "ID",
            id,
            "CLASS",
            name,
            "INTERFACE",
            type.getName(),
            "TYPE",
            type.getSimpleName(),
            "CONTRACT",
            contract,
            "VERSION",
            Objects.requireNonNullElse(
                Template.class.getPackage().getImplementationVersion(), "unpackaged"),
            "ENGINE",
            this == SET ? "" : resource("engine.xml"));
    Map<String, String> files = new LinkedHashMap<>();
    files.put("pom.xml", resource("pom.xml"));
    files.put("src/main/java/com/example/" + name + ".java", resource(Text.word(this) + ".java"));
    files.put("src/main/resources/META-INF/services/" + type.getName(), "com.example.@CLASS@\n");
    files.put("src/test/java/com/example/" + name + "Test.java", resource("test.java"));
    files.replaceAll(
        (path, text) ->
            PLACE
                .matcher(text)
                .replaceAll(
                    place ->
                        Matcher.quoteReplacement(
                            Objects.requireNonNull(words.get(place.group(1))))));
    return files;
  }

  /**
   * The suffix keeps the class apart from the JDK's and the API's, except for the two that end
   * alike.
   */
  private String className(String id) {
    String name =
        Stream.of(id.split("-"))
                .filter(part -> !part.isEmpty())
                .map(part -> part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1))
                .collect(Collectors.joining())
            + suffix;
    return name.equals(type.getSimpleName()) ? "My" + name : name;
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(Template.class.getResourceAsStream(name + ".template"), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
