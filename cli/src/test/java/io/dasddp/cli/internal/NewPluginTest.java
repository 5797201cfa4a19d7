package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewPluginTest {
  private static final String MODEL = "../examples/instances/max-flow.json";

  @TempDir Path folder;

  /** At radius 0 the new set holds the reference alone, so each run has the neutral optimum. */
  @ParameterizedTest
  @CsvSource({
    "set, --attitude robust --radius 0 --ambiguity",
    "cut, --cuts",
    "scheme, --scheme",
    "backend, --set engine.resolver=off --solver"
  })
  void aProjectCompilesPassesTheKitAndSolves(String kind, String choice) throws IOException {
    Path project = folder.resolve("project");
    Run.of("new-plugin", kind, "my-own -o", project).succeeded();
    Path classes = project.resolve("src/main/resources");
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(project)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(javac::add);
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, javac.toArray(String[]::new)))
        .isZero();

    assertThat(Run.of("tck --plugin my-own --plugin-path", classes).succeeded().out())
        .contains("passed    my-own P4", "PASSED");
    JsonNode result =
        Run.result(folder, "solve", MODEL, "--plugin-path", classes, choice, "my-own");
    assertThat(result.get("settings").toString()).contains("\"my-own\"");
    Run.assertOptimal(result, Run.result(folder, "extensive", MODEL).get("bound").asDouble());
  }

  /** The build runs Maven on the example, so this covers the versions and scopes. */
  @Test
  void aSetsPomIsTheExamples() throws IOException {
    Run.of("new-plugin set contamination -o", folder).succeeded();
    String version = "<dasddp.version>.*<";
    assertThat(Files.readString(folder.resolve("pom.xml")).replaceFirst(version, ""))
        .isEqualTo(
            Files.readString(Path.of("../examples/plugin/pom.xml")).replaceFirst(version, ""));
  }

  @Test
  void badInputWritesNothing() throws IOException {
    Path taken = Files.writeString(folder.resolve("pom.xml"), "mine");
    Run.of("new-plugin cut fine -o", folder).refused(2, "no empty folder");
    Run.of("new-plugin cut fine -o", taken).refused(2, "no empty folder");
    Run.of("new-plugin cut fine -o", taken.resolve("below")).refused(2, "cannot be written");
    Path fresh = folder.resolve("fresh");
    Run.of("new-plugin cut ../up -o", fresh).refused(2, "'../up' must start with a letter");
    Run.of("new-plugin cut Benders -o", fresh).refused(2, "built-in cut family");
    Run.of("new-plugin reader fine -o", fresh).refused(2, "reader");
    assertThat(fresh).doesNotExist();
    assertThat(taken).hasContent("mine");
  }
}
