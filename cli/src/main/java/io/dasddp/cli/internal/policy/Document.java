package io.dasddp.cli.internal.policy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.dasddp.api.io.OutputFile;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Sense;
import io.dasddp.api.policy.Simulation;
import io.dasddp.cli.internal.report.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object whose fields keep their order. A number that is not finite is null. */
final class Document implements OutputFile.Content {
  private static final int FORMAT_VERSION = 1;

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Starts a whole file. */
  static Document versioned() {
    return new Document().put("formatVersion", FORMAT_VERSION);
  }

  Document put(String name, Object value) {
    fields.put(name, value instanceof Double number && !Double.isFinite(number) ? null : value);
    return this;
  }

  Document model(Model model) {
    return put("model", model.name()).put("sense", model.sense() == Sense.MINIMIZE ? "min" : "max");
  }

  Document statistics(Simulation simulation) {
    put("paths", simulation.paths())
        .put("mean", simulation.mean())
        .put("halfWidth", simulation.halfWidth())
        .put("standardDeviation", simulation.standardDeviation());
    Words.PERCENTS.forEach(percent -> put("p" + percent, simulation.percentile(percent)));
    return this;
  }

  Map<String, @Nullable Object> fields() {
    return fields;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(fields));
    out.write('\n');
  }
}
