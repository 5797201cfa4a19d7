package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on public instances whose optima were found another way. */
class PublicDataTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "NI028, robust, 30, S D, 537.078247",
    "NI028, receptive, 30, C R, 528.099727",
    "FLI001, robust, 10, S D, 431.293960",
    "FLI001, receptive, 10, C R, 437.280844"
  })
  void provesThePapersInstances(
      String name, String attitude, String radius, String schemes, double optimum)
      throws IOException {
    Path model = Run.data("interdiction/" + name + ".h5");
    for (String scheme : Run.arguments(schemes)) {
      Run.assertOptimal(
          Run.result(
              folder,
              "solve",
              model,
              "--attitude",
              attitude,
              "--radius",
              radius,
              "--scheme",
              scheme),
          optimum);
    }
  }

  @ParameterizedTest
  @CsvSource({"NI028, 30, 537.078247, 528.099727", "FLI001, 10, 431.293960, 437.280844"})
  void stochOptFormatKeepsBothOptima(String name, String radius, double robust, double receptive)
      throws IOException {
    Path file = folder.resolve("model.sof.json");
    Run.of("convert", Run.data("interdiction/" + name + ".h5"), "-o", file).succeeded();
    assertThat(schemaErrors(Files.readString(file))).isEmpty();
    assertThat(schemaErrors(Files.readString(file).replace("ZeroOne", "Zero"))).isNotEmpty();
    Run.assertOptimal(
        Run.result(folder, "solve", file, "--attitude robust --radius", radius), robust);
    Run.assertOptimal(
        Run.result(folder, "solve", file, "--attitude receptive --radius", radius), receptive);
  }

  @ParameterizedTest
  @CsvSource({
    "SiouxFalls_net.tntp, --source 1 --sink 20, 28361.654118",
    "Anaheim_net.tntp, --source 1 --sink 38, 7200",
    "boost_max_flow.max, --seed 0, 13"
  })
  void aNetworkKeepsItsMaximumFlowAndCanBeInterdicted(String name, String ends, double flow)
      throws IOException {
    Path network = Run.data("networks/" + name);
    Path file = folder.resolve("network.json");
    Run.of("convert", network, ends, "--budget 0 --noise 0 --stages 1 -o", file).succeeded();
    Run.assertOptimal(Run.result(folder, "solve", file), flow);
    Run.of("convert", network, ends, "--stages 3 --outcomes 3 -o", file).succeeded();
    JsonNode result = Run.result(folder, "solve", file, "--attitude robust --radius 1");
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("bound").asDouble()).isLessThan(2 * flow);
  }

  /** The program's schema is inlined and every address dropped, so that nothing is fetched. */
  private static List<?> schemaErrors(String document) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode schema =
        (ObjectNode)
            mapper.readTree(
                schemaText("sof-1")
                    .replaceAll("https://jump.dev/[^\"]*json\"", "#/definitions/mof\""));
    schema
        .putObject("definitions")
        .set(
            "mof",
            mapper.readTree(
                schemaText("mof.1").replace("#/definitions", "#/definitions/mof/definitions")));
    assertThat(schema.findValuesAsText("$ref")).allMatch(target -> target.startsWith("#"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(schema.toString())
        .validate(document, InputFormat.JSON);
  }

  private static String schemaText(String name) throws IOException {
    ObjectNode schema = (ObjectNode) Run.json(Run.data("sof/" + name + ".schema.json"));
    return schema.remove(List.of("$schema", "$id")).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void provesEveryAmbiguitySet(String solver) throws IOException {
    List<String> rows =
        Files.readAllLines(Run.data("optima.tsv")).stream()
            .filter(row -> row.startsWith("interdiction/FLI001.h5"))
            .toList();
    assertThat(rows).hasSizeGreaterThanOrEqualTo(12);
    for (String row : rows) {
      String[] cells = row.split("\t", -1);
      Run.assertOptimal(
          Run.result(folder, "solve", Run.data(cells[0]), cells[1], "--solver", solver),
          Double.parseDouble(cells[2]));
    }
  }
}
