package io.dasddp.formats;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.Policy;
import io.dasddp.formats.internal.sof.SofResultWriter;
import io.dasddp.formats.internal.sof.SofWriter;
import java.nio.file.Path;

/**
 * Writes the files of StochOptFormat, which SDDP.jl reads. Each is written atomically, and packed
 * if its name ends in {@code .gz}.
 */
public final class StochOptFormat {
  private StochOptFormat() {}

  /**
   * Writes a model as version 1.0.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  public static void write(Model model, Path file) {
    SofWriter.write(model, file);
  }

  /**
   * Follows a policy along the validation scenarios of a problem file, and writes the result file.
   *
   * @param policy trained on the model that was read from {@code problem}
   * @throws InvalidInputException if the problem has no validation scenarios
   */
  public static void writeResult(Path problem, Policy policy, Path result) {
    SofResultWriter.write(problem, policy, result);
  }
}
