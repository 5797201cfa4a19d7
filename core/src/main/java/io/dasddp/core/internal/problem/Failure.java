package io.dasddp.core.internal.problem;

import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.internal.discovery.EngineSettings;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A subproblem that is infeasible or unbounded.
 *
 * @param stage counted from 0
 * @param outcome counted from 0, or -1 for a random vector that is not one of the stage's
 * @param program the subproblem with its incoming state fixed
 */
public record Failure(
    int stage, int outcome, Map<String, Double> state, List<String> names, LinearProgram program) {
  private static final int MOST_SHOWN = 20;

  /** Saves the subproblem and returns the exception that says where it is infeasible. */
  public UnsolvableModelException infeasible(Settings engine) {
    return report(
        engine,
        "infeasible",
        stage == 0
            ? "Check the constraints and the initial state"
            : "No earlier decisions avoid every such state. Check the constraints, or add a slack variable with a penalty");
  }

  /**
   * Saves the subproblem and returns the exception for a state and outcome that a policy cannot
   * handle.
   */
  public UnsolvableModelException deadEnd(Settings engine) {
    return report(
        engine,
        "infeasible",
        "The policy was not trained for this case; train on such outcomes, or add a slack variable with a penalty");
  }

  /** Saves the subproblem and returns the exception that says where it is unbounded. */
  public UnsolvableModelException unbounded(Settings engine) {
    return report(
        engine,
        "unbounded",
        "Bound its variables; a state that only later stages limit needs finite bounds too");
  }

  /** Returns "stage 2, outcome 3, incoming state x=1". */
  public String place() {
    List<String> nonZero =
        state.entrySet().stream()
            .filter(entry -> entry.getValue() != 0 || state.size() <= MOST_SHOWN)
            .map(entry -> entry.getKey() + "=" + plain(entry.getValue()))
            .toList();
    String shown =
        state.isEmpty()
            ? "(none)"
            : nonZero.isEmpty()
                ? "all 0"
                : nonZero.stream().limit(MOST_SHOWN).collect(Collectors.joining(", "))
                    + (nonZero.size() > MOST_SHOWN
                        ? ", ..."
                        : nonZero.size() < state.size() ? ", the others 0" : "");
    return "stage "
        + (stage + 1)
        + (outcome < 0
            ? ", a random vector that is not one of its outcomes"
            : ", outcome " + (outcome + 1))
        + ", incoming state "
        + shown;
  }

  private UnsolvableModelException report(Settings engine, String finding, String remedy) {
    return new UnsolvableModelException(
        "the model is "
            + finding
            + " at "
            + place()
            + ". "
            + remedy
            + ". "
            + save(engine.get(EngineSettings.DUMP_FOLDER)));
  }

  private String save(String folder) {
    try {
      Path parent =
          Files.createDirectories(
              Path.of(folder.isEmpty() ? System.getProperty("java.io.tmpdir") : folder));
      Path file = Files.createTempFile(parent, "dasddp-stage" + (stage + 1) + "-", ".mps");
      try (Writer out = Files.newBufferedWriter(file)) {
        MpsWriter.write(program, names, out);
      }
      return "The subproblem is saved as " + file.toAbsolutePath();
    } catch (IOException | InvalidPathException e) {
      return "The subproblem could not be saved (" + e + "); set engine.dump-folder";
    }
  }

  private static String plain(double value) {
    return value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
  }
}
