package io.dasddp.core.internal.discovery;

import io.dasddp.api.Attitude;
import io.dasddp.api.training.TrainingOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Every choice, setting and version needed to repeat a run. */
public final class RunRecord {
  /** Starts the key of a radius slope; the state's name follows. */
  public static final String SLOPE = "radius-slope ";

  /** Starts the key of a support; the random variable's name follows. */
  public static final String SUPPORT = "support ";

  private RunRecord() {}

  /** Returns the attitude with the set that it plans over. Policy files store these entries. */
  public static Map<String, String> attitude(Selection selection, TrainingOptions options) {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("attitude", lowerCase(options.attitude()));
    if (options.attitude() != Attitude.NEUTRAL) {
      all.put("ambiguity", selection.ambiguity().id());
      all.put("radius", Double.toString(options.radius()));
      options.radiusSlopes().forEach((state, slope) -> all.put(SLOPE + state, slope.toString()));
      options
          .supports()
          .forEach(
              (random, range) -> all.put(SUPPORT + random, range.lower() + ":" + range.upper()));
    }
    return all;
  }

  public static Map<String, String> of(Selection selection, TrainingOptions options) {
    Map<String, String> all = new LinkedHashMap<>(attitude(selection, options));
    List<Configured<?>> used =
        new ArrayList<>(List.of(selection.scheme(), selection.solver(), selection.runner()));
    if (options.attitude() != Attitude.NEUTRAL) {
      used.add(selection.ambiguity());
    }
    all.put("scheme", selection.scheme().id());
    all.put("cuts", selection.cuts().stream().map(Configured::id).collect(Collectors.joining(",")));
    all.put("preset", lowerCase(options.preset()));
    all.put("solver", selection.solver().id());
    all.put("runner", selection.runner().id());
    all.put("gap", Double.toString(options.gap()));
    if (Double.isFinite(options.timeLimit())) {
      all.put("time-limit", Double.toString(options.timeLimit()));
    }
    if (options.iterationLimit() < Integer.MAX_VALUE) {
      all.put("iterations", Integer.toString(options.iterationLimit()));
    }
    all.put("threads", Integer.toString(options.threads()));
    all.put("seed", Long.toString(options.seed()));
    if (!options.pluginPath().isEmpty()) {
      all.put(
          "plugin-path",
          options.pluginPath().stream()
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator)));
    }
    used.addAll(selection.cuts());
    used.addAll(selection.rules());
    used.add(new Configured<>(new EngineSettings(), selection.engine()));
    used.forEach(each -> all.putAll(each.namedSettings()));
    all.put(
        "dasddp-version",
        Objects.requireNonNullElse(
            Selection.class.getPackage().getImplementationVersion(), "unpackaged"));
    all.put("solver-version", selection.solver().plugin().version(selection.solver().settings()));
    all.put("java-version", Runtime.version().toString());
    return Collections.unmodifiableMap(all);
  }

  private static String lowerCase(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
