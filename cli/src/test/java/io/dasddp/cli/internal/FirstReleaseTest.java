package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** What users stored or scripted with release 1 keeps working. Never regenerate these files. */
class FirstReleaseTest {
  private static final Path KEPT = Path.of("src/test/resources/release-1");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(resources = "/release-1/policies.csv", numLinesToSkip = 1)
  void aPolicyDecidesAndResumesOnAnotherSolver(String model, String name, String options)
      throws IOException {
    Path policy = Files.copy(KEPT.resolve(name), folder.resolve(name));
    JsonNode history = Run.json(policy).get("history");
    double optimum = history.get(history.size() - 1).get("bound").asDouble();
    String reading = options.contains("paper") ? "--preset paper" : "--preset default";

    JsonNode first = Run.result(folder, "decide", KEPT.resolve(model), reading, "--policy", policy);
    assertThat(first.get("objective").asDouble() + first.get("costToGo").asDouble())
        .isCloseTo(optimum, within(1e-4));

    JsonNode resumed =
        Run.result(
            folder,
            "solve",
            KEPT.resolve(model),
            options,
            "--solver scip --resume --policy",
            policy);
    Run.assertOptimal(resumed, optimum);
    assertThat(resumed.get("iterations").asInt()).isEqualTo(history.size() + 1);
  }

  @ParameterizedTest
  @CsvSource({
    "result.json, solve, flow.json, --attitude robust --radius 10 --radius-slope x[14]=2",
    "decision.json, decide, flow.json, --policy src/test/resources/release-1/flow.policy",
    "simulation.json, simulate, flow.json, --all --policy src/test/resources/release-1/flow.policy",
    "sweep.json, sweep, ovens.cor, --radii 5 --attitudes robust --all"
  })
  void aJsonFileKeepsItsFields(String kept, String command, String model, String options)
      throws IOException {
    assertThat(fields("", Run.result(folder, command, KEPT.resolve(model), options)).toList())
        .containsAll(fields("", Run.json(KEPT.resolve(kept))).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "paths.csv, simulate, flow.json, --all --policy src/test/resources/release-1/flow.policy",
    "sweep.csv, sweep, ovens.cor, --radii 5 --attitudes robust --all",
    "bench.csv, bench, ovens.cor, --quiet"
  })
  void aCsvFileKeepsItsColumns(String kept, String command, String model, String options)
      throws IOException {
    Path csv = folder.resolve(kept);
    Run.of(command, KEPT.resolve(model), options, "--csv", csv).succeeded();
    assertThat(Files.readString(csv)).startsWith(Files.readAllLines(KEPT.resolve(kept)).get(0));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/release-1/flags.txt", delimiter = ':')
  void aCommandKeepsItsFlags(String command, String flags) {
    assertThat(Run.of(command, "--help").succeeded().out().split("[^\\w-]+"))
        .contains(flags == null ? new String[] {"--help"} : flags.split(" "));
  }

  /** Lists the place of each value that is not null, with its type. */
  private static Stream<String> fields(String place, JsonNode value) {
    if (value.isObject()) {
      return value.propertyStream().flatMap(f -> fields(place + "/" + f.getKey(), f.getValue()));
    }
    if (value.isArray()) {
      return value.valueStream().flatMap(item -> fields(place + "[]", item));
    }
    return value.isNull() ? Stream.of() : Stream.of(place + " " + value.getNodeType());
  }
}
