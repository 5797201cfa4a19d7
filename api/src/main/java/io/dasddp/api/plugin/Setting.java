package io.dasddp.api.plugin;

import io.dasddp.api.Preset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One typed option of a plugin. Keep it in a constant, list it in {@link Plugin#settings} and read
 * it with {@link Settings#get}.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
  private final String key;
  private final String description;
  private final Map<Preset, String> defaults;
  private final String allowed;
  private final Function<String, Optional<T>> parser;

  private Setting(
      String key,
      String description,
      Map<Preset, String> defaults,
      String allowed,
      Function<String, Optional<T>> parser) {
    this.key = key;
    this.description = description;
    this.defaults = defaults;
    this.allowed = allowed;
    this.parser = parser;
  }

  private static <T> Setting<T> of(
      String key,
      String description,
      Object fallback,
      String allowed,
      Function<String, Optional<T>> parser) {
    return new Setting<>(
        key, description, Map.of(Preset.DEFAULT, fallback.toString()), allowed, parser);
  }

  /** Returns a setting that takes any text. */
  public static Setting<String> text(String key, String description, String fallback) {
    return of(key, description, fallback, "any text", Optional::of);
  }

  /** Returns a setting that takes one of some words. The first is the default. */
  public static Setting<String> choice(String key, String description, String... words) {
    List<String> all = List.of(words);
    return of(
        key,
        description,
        all.get(0),
        "one of " + String.join(", ", all),
        text -> all.stream().filter(text::equalsIgnoreCase).findFirst());
  }

  /** Returns a setting that takes {@code true} or {@code false}. */
  public static Setting<Boolean> flag(String key, String description, boolean fallback) {
    return of(
        key,
        description,
        fallback,
        "true or false",
        text ->
            Stream.of(true, false).filter(b -> b.toString().equalsIgnoreCase(text)).findFirst());
  }

  /** Returns a setting that takes a whole number from {@code least} to {@code most}. */
  public static Setting<Integer> integer(
      String key, String description, int fallback, int least, int most) {
    return of(
        key,
        description,
        fallback,
        "a whole number from " + least + (most == Integer.MAX_VALUE ? " up" : " to " + most),
        text -> Optional.of(Integer.valueOf(text)).filter(v -> v >= least && v <= most));
  }

  /** Returns a setting that takes a number from {@code least} to {@code most}. */
  public static Setting<Double> number(
      String key, String description, double fallback, double least, double most) {
    return of(
        key,
        description,
        fallback,
        "a number from " + least + (most == Double.POSITIVE_INFINITY ? " up" : " to " + most),
        text -> Optional.of(Double.valueOf(text)).filter(v -> v >= least && v <= most));
  }

  /** Returns this setting with another default under one preset. */
  public Setting<T> withDefault(Preset preset, T value) {
    Map<Preset, String> changed = new HashMap<>(defaults);
    changed.put(preset, String.valueOf(value));
    return new Setting<>(key, description, changed, allowed, parser);
  }

  /** Returns the part of the name after the plugin's id and the dot. */
  public String key() {
    return key;
  }

  /** Returns one line that says what it does. */
  public String description() {
    return description;
  }

  /** Returns the values that it takes, in words. */
  public String allowed() {
    return allowed;
  }

  String defaultText(Preset preset) {
    return Objects.requireNonNull(defaults.getOrDefault(preset, defaults.get(Preset.DEFAULT)));
  }

  Optional<T> parse(String text) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
