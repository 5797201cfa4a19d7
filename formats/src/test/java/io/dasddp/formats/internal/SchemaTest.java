package io.dasddp.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.dasddp.core.Dasddp;
import io.dasddp.formats.StochOptFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"smps/farmer.cor", "sof/sldp_example_two_2.sof.json.gz"})
  void writtenModelsAreValid(String name) throws IOException {
    Path file = folder.resolve("a.sof.json");
    StochOptFormat.write(Dasddp.read(Samples.data(name)), file);
    String text = Files.readString(file);
    assertThat(errors("sof-1", text)).isEmpty();
    assertThat(errors("sof-1", text.replace("LessThan", "Less"))).isNotEmpty();
  }

  @Test
  void theResultFollowsTheValidationScenarios() throws IOException {
    Path problem = Samples.data("sof/news_vendor.sof.json");
    Path file = folder.resolve("result.json");
    StochOptFormat.writeResult(problem, Dasddp.train(Dasddp.read(problem)).policy(), file);
    assertThat(errors("sof-result", Files.readString(file))).isEmpty();
    assertThat(Files.readString(file)).contains("\"x_in\"", "\"d\" : 9.0", "\"objective\" : 13.5");
  }

  /** Inlines the one remote reference and drops the addresses, so that nothing is fetched. */
  private static List<?> errors(String schema, String document) throws IOException {
    String program = local("mof.1").replace("#/definitions", "#/definitions/mof/definitions");
    String whole =
        local(schema)
            .replace(
                "https://jump.dev/MathOptFormat/schemas/mof.1.schema.json", "#/definitions/mof");
    whole =
        "{\"definitions\": {\"mof\": " + program + "}," + whole.substring(whole.indexOf('{') + 1);
    assertThat(whole).doesNotContainPattern("\"\\$\\w+\"\\s*:\\s*\"http");
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(whole)
        .validate(document, InputFormat.JSON);
  }

  private static String local(String name) throws IOException {
    return Files.readString(Samples.data("sof/" + name + ".schema.json"))
        .replaceAll("\"\\$(schema|id)\"\\s*:\\s*\"[^\"]*\",", "");
  }
}
