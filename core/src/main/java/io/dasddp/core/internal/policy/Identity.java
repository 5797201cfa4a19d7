package io.dasddp.core.internal.policy;

import io.dasddp.api.Attitude;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Constraint;
import io.dasddp.api.model.Disjunction;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Stage;
import io.dasddp.api.model.Term;
import io.dasddp.api.model.Variable;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Encoding;
import io.dasddp.core.internal.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a policy's cuts are valid for.
 *
 * @param model the model's fingerprint
 * @param states a fingerprint of how the model's states map to the cuts' coordinates
 * @param ambiguity the attitude and everything else that changes the optimum
 * @param method the choices that decide whether states are expanded to binaries
 */
public record Identity(
    String model, String states, Map<String, String> ambiguity, Map<String, String> method) {
  private static final String SLOPE = "radius-slope ";
  private static final String SUPPORT = "support ";

  public static Identity of(
      Model model, Problem problem, TrainingOptions options, Selection selection) {
    Map<String, String> ambiguity = new TreeMap<>();
    ambiguity.put("attitude", options.attitude().name().toLowerCase(Locale.ROOT));
    ambiguity.put("engine.precision", selection.engine().get(EngineSettings.PRECISION).toString());
    if (options.attitude() != Attitude.NEUTRAL) {
      String set = selection.ambiguity().id();
      ambiguity.put("ambiguity", set);
      ambiguity.put("radius", Double.toString(options.radius()));
      selection
          .ambiguity()
          .settings()
          .asMap()
          .forEach((key, value) -> ambiguity.put(set + "." + key, value));
      options
          .radiusSlopes()
          .forEach((state, slope) -> ambiguity.put(SLOPE + state, slope.toString()));
      options
          .supports()
          .forEach(
              (random, range) ->
                  ambiguity.put(SUPPORT + random, range.lower() + ":" + range.upper()));
    }
    Map<String, String> method = new TreeMap<>();
    options.scheme().ifPresent(scheme -> method.put("scheme", scheme));
    if (!options.cuts().isEmpty()) {
      method.put("cuts", String.join(",", options.cuts()));
    }
    return new Identity(fingerprint(model), fingerprint(problem), ambiguity, method);
  }

  /**
   * Returns the options that the policy was trained with, taking only where and how to run from the
   * caller's.
   */
  TrainingOptions restore(TrainingOptions caller) {
    TrainingOptions options =
        caller.withAttitude(
            Attitude.valueOf(
                ambiguity.getOrDefault("attitude", "neutral").toUpperCase(Locale.ROOT)),
            Double.parseDouble(ambiguity.getOrDefault("radius", "0")));
    for (Map.Entry<String, String> entry :
        Stream.concat(ambiguity.entrySet().stream(), method.entrySet().stream()).toList()) {
      String key = entry.getKey();
      String value = entry.getValue();
      options =
          switch (key) {
            case "attitude", "radius" -> options;
            case "ambiguity" -> options.withAmbiguity(value);
            case "scheme" -> options.withScheme(value);
            case "cuts" -> options.withCuts(value.split(",", -1));
            default -> restore(options, key, value);
          };
    }
    return options;
  }

  private static TrainingOptions restore(TrainingOptions options, String key, String value) {
    if (key.startsWith(SLOPE)) {
      return options.withRadiusSlope(key.substring(SLOPE.length()), Double.parseDouble(value));
    }
    if (key.startsWith(SUPPORT)) {
      String[] ends = value.split(":", -1);
      return options.withSupport(
          key.substring(SUPPORT.length()),
          Double.parseDouble(ends[0]),
          Double.parseDouble(ends[1]));
    }
    return options.withSetting(key, value);
  }

  /** Refuses a file whose policy belongs to another model. */
  void checkModel(Path file, String wanted) {
    if (!model.equals(wanted)) {
      throw new InvalidInputException(
          file
              + ": this policy was trained on a different model; give the model and reader settings that it was trained with, or another policy file");
    }
  }

  /** Refuses a file whose cuts are not valid for the wanted run. */
  public void check(Path file, Identity wanted) {
    checkModel(file, wanted.model);
    // A setting that only one side lists was added in a later release, with a default that changes
    // nothing.
    Stream.concat(ambiguity.keySet().stream(), wanted.ambiguity.keySet().stream())
        .filter(
            key ->
                ambiguity.containsKey(key)
                    || !key.startsWith(wanted.ambiguity.get("ambiguity") + "."))
        .filter(key -> !Objects.equals(ambiguity.get(key), wanted.ambiguity.get(key)))
        .findFirst()
        .ifPresent(
            key -> {
              throw new InvalidInputException(
                  file
                      + ": this policy was trained with "
                      + key
                      + " = "
                      + ambiguity.getOrDefault(key, "none")
                      + ", not "
                      + wanted.ambiguity.getOrDefault(key, "none")
                      + "; use the same options, or another policy file");
            });
    if (!states.equals(wanted.states)) {
      throw new InvalidInputException(
          file
              + ": this policy expands the states to binaries differently; use the scheme and cuts that it was trained with ("
              + (method.isEmpty() ? "the defaults" : method)
              + ")");
    }
  }

  /**
   * Covers what the optimum depends on and the names that decisions use, but no label or constraint
   * name.
   */
  static String fingerprint(Model model) {
    Digest digest = new Digest();
    digest.add(model.sense().name());
    for (Stage stage : model.stages()) {
      digest.add(
          stage.variables().size(),
          stage.incoming().size(),
          stage.outgoing().size(),
          stage.disjunctions().size());
      for (Variable variable : stage.variables()) {
        digest.add(variable.name());
        digest.add(
            variable.domain().lower(),
            variable.domain().upper(),
            variable.domain().integer() ? 1 : 0);
      }
      Stream.concat(stage.incoming().stream(), stage.outgoing().stream())
          .forEach(state -> digest.add(state.index()));
      addTerms(digest, stage.objective());
      addConstraints(digest, stage.constraints());
      for (Disjunction disjunction : stage.disjunctions()) {
        digest.add(disjunction.blocks().size());
        disjunction.blocks().forEach(block -> addConstraints(digest, block));
      }
      Distribution distribution = stage.distribution();
      digest.add(
          distribution.size(),
          distribution.names().size(),
          stage.costToGoBound().orElse(Double.POSITIVE_INFINITY));
      distribution.names().forEach(digest::add);
      digest.add(distribution.probabilities());
      IntStream.range(0, distribution.size()).forEach(i -> digest.add(distribution.values(i)));
    }
    return digest.hex();
  }

  private static String fingerprint(Problem problem) {
    Digest digest = new Digest();
    for (Problem.Step step : problem.steps()) {
      for (Encoding.Part part : step.encoding().parts()) {
        digest.add(part.first(), part.offset(), part.weights().size());
        part.weights().forEach(digest::add);
      }
    }
    return digest.hex();
  }

  private static void addConstraints(Digest digest, List<Constraint> constraints) {
    digest.add(constraints.size());
    for (Constraint constraint : constraints) {
      digest.add(constraint.lower(), constraint.upper());
      addTerms(digest, constraint.terms());
    }
  }

  private static void addTerms(Digest digest, List<Term> terms) {
    digest.add(terms.size());
    terms.forEach(term -> digest.add(term.variable(), term.random(), term.coefficient()));
  }
}
