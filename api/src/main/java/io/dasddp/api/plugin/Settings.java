package io.dasddp.api.plugin;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.Preset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The checked, immutable values of one plugin's settings. */
public final class Settings {
  private final Map<String, String> texts;

  private Settings(Map<String, String> texts) {
    this.texts = Collections.unmodifiableMap(texts);
  }

  /** Returns a plugin's defaults. */
  public static Settings defaults(Plugin plugin) {
    return of(plugin, Map.of());
  }

  /**
   * Returns a plugin's defaults with some replaced.
   *
   * @param given values by key, without the plugin's id
   * @throws InvalidInputException if a key is unknown or a value is not allowed
   */
  public static Settings of(Plugin plugin, Map<String, String> given) {
    return of(plugin, given, Preset.DEFAULT);
  }

  /** Does as {@link #of(Plugin, Map)} does, starting from the defaults of a preset. */
  public static Settings of(Plugin plugin, Map<String, String> given, Preset preset) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Setting<?> setting : plugin.settings()) {
      String text = given.getOrDefault(setting.key(), setting.defaultText(preset));
      if (setting.parse(text).isEmpty()) {
        throw new InvalidInputException(
            "the setting "
                + plugin.id()
                + "."
                + setting.key()
                + " is '"
                + text
                + "'; it must be "
                + setting.allowed());
      }
      texts.put(setting.key(), text);
    }
    for (String key : given.keySet()) {
      if (!texts.containsKey(key)) {
        throw new InvalidInputException(
            "there is no setting "
                + plugin.id()
                + "."
                + key
                + "; "
                + plugin.id()
                + " has "
                + (texts.isEmpty() ? "none" : String.join(", ", texts.keySet())));
      }
    }
    return new Settings(texts);
  }

  /**
   * Returns a setting's value.
   *
   * @throws IllegalArgumentException if the plugin does not list the setting
   */
  public <T> T get(Setting<T> setting) {
    return Optional.ofNullable(texts.get(setting.key()))
        .flatMap(setting::parse)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the plugin does not list the setting " + setting.key()));
  }

  /** Returns every value as text, by key. */
  public Map<String, String> asMap() {
    return texts;
  }
}
