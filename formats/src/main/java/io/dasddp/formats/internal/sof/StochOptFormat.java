package io.dasddp.formats.internal.sof;

import com.fasterxml.jackson.core.JsonGenerator;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Stage;
import io.dasddp.api.policy.Decision;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.io.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** What the commands do with StochOptFormat besides reading a model. */
public final class StochOptFormat {
  private interface Document {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private StochOptFormat() {}

  /** Writes a model as version 1.0, atomically, and packed if the name ends in {@code .gz}. */
  public static void write(Model model, Path file) {
    save(file, json -> new SofWriter(model, json).write());
  }

  /**
   * Returns a file's validation scenarios (test scenarios in version 0.1), as paths of the model
   * that {@link SofReader} reads from it.
   *
   * @throws InvalidInputException if it has none, or one does not follow the stages
   */
  public static List<SamplePath> validationScenarios(Path problem) {
    return SofFile.read(problem, warning -> {}).validationScenarios();
  }

  /**
   * Follows a policy along a file's validation scenarios and writes the result file, atomically and
   * one decision at a time.
   *
   * @param policy trained on the model that {@link SofReader} reads from {@code problem}
   */
  public static void writeResult(Path problem, Policy policy, Path result) {
    SofFile source = SofFile.read(problem, warning -> {});
    List<SamplePath> scenarios = source.validationScenarios();
    save(
        result,
        json -> {
          json.writeStartObject();
          json.writeStringField("problem_sha256_checksum", checksum(problem));
          json.writeStringField("description", "A policy trained by dasddp");
          json.writeArrayFieldStart("scenarios");
          for (SamplePath scenario : scenarios) {
            follow(source, policy, scenario, json);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static void follow(SofFile source, Policy policy, SamplePath scenario, JsonGenerator json)
      throws IOException {
    json.writeStartArray();
    Map<String, Double> state = Map.of();
    for (Stage stage : source.model().stages()) {
      int t = stage.number();
      Map<String, Double> outcome = SofWriter.named(stage.distribution(), scenario.values(t));
      Decision decision = policy.decide(t, state, outcome);
      json.writeStartObject();
      json.writeNumberField("objective", source.objective(t, decision));
      SofWriter.numbers(json, "primal", source.primal(t, decision, outcome));
      json.writeEndObject();
      state = decision.state();
    }
    json.writeEndArray();
  }

  private static String checksum(Path file) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private static void save(Path file, Document document) {
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    AtomicFile.write(
        file,
        stored -> {
          OutputStream out = packed ? new GZIPOutputStream(stored, 1 << 16) : stored;
          try (JsonGenerator json = Json.generator(out)) {
            document.writeTo(json.useDefaultPrettyPrinter());
            json.writeRaw('\n');
          }
          if (out instanceof GZIPOutputStream gzip) {
            gzip.finish();
          }
        });
  }
}
