package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max-flow --rows 3 --columns 4",
        "facilities --facilities 5",
        "failing-attacks --rows 3 --columns 3"
      })
  void aSeedGivesOneInstanceOnWhichBothMethodsAgree(String recipe) throws IOException {
    Path file = folder.resolve("a.json");
    Path again = folder.resolve("b.json");
    Run.of("generate", recipe, "--outcomes 3 --seed 4 -o", file).succeeded();
    Run.of("generate", recipe, "--outcomes 3 --seed 4 -o", again).succeeded();
    assertThat(again).hasSameBinaryContentAs(file);
    String attitude = "--attitude robust --radius 5";
    Run.assertOptimal(
        Run.result(folder, "solve", file, attitude),
        Run.result(folder, "extensive", file, attitude).get("bound").asDouble());
  }

  @Test
  void carriesTheUsersNamesFromTablesToTheSummary() throws IOException {
    Path arcs =
        Files.writeString(
            folder.resolve("arcs.csv"),
            "name,from,to,capacity\nBridge,Depot,Port,10\nFerry,Depot,Port,4\n");
    Path seen = Files.writeString(folder.resolve("seen.csv"), "stage,Ferry\n1,3\n2,5\n2,7\n");
    Path file = folder.resolve("port.json");
    Run.of("convert", arcs, "--source Depot --sink Port --observations", seen, "-o", file)
        .succeeded();
    assertThat(Run.of("solve", file).succeeded().out())
        .contains("x[Bridge] = 1")
        .containsPattern("bound +3\n");
  }

  @Test
  void buildsFacilitiesFromATableOfSites() throws IOException {
    Path sites =
        Files.writeString(
            folder.resolve("sites.csv"),
            "name,type,x,y,demand\nNear,facility,0,1,\nFar,facility,3,4,\nTown,customer,0,0,2\n");
    Path file = folder.resolve("sites.sof.json");
    Run.of("convert --sites --stages 1", sites, "-o", file).succeeded();
    Run.assertOptimal(Run.result(folder, "solve", file), 10);
  }

  /** Without noise or attacks, each of two stages carries 10 + 4. */
  @Test
  void anInstanceKeepsItsOptimumInEitherFormat() throws IOException {
    Path arcs = Files.writeString(folder.resolve("arcs.csv"), "from,to,capacity\ns,t,10\ns,t,4\n");
    Path first = folder.resolve("first.json");
    Run.of("convert", arcs, "--source s --sink t --noise 0 --budget 0 --stages 2 -o", first)
        .succeeded();
    Path copy = folder.resolve("copy.json");
    Path model = folder.resolve("model.sof.json");
    Run.of("convert", first, "-o", copy).succeeded();
    Run.of("convert", copy, "-o", model).succeeded();
    assertThat(copy).hasSameBinaryContentAs(first);
    Run.assertOptimal(Run.result(folder, "solve", model), 28);
    Run.of("convert", model, "-o", copy).refused(2, "not an interdiction instance");
  }

  @Test
  void refusesWhatWouldLoseOrIgnoreSomething() throws IOException {
    Path file = folder.resolve("a.json");
    Run.of("generate facilities -o", file).succeeded();
    String before = Files.readString(file);
    Run.of("convert", file, "-o", file).refused(2, "would overwrite");
    Run.of("convert", file, "--noise 0.1 -o", folder.resolve("b.json")).refused(2, "--noise");
    Run.of("convert", file, "-o", folder.resolve("b.h5")).refused(2, "tell the format");
    Run.of("generate facilities --rows 3 -o", file).refused(2, "--rows");
    Run.of("generate max-flow --stages 0 -o", file).refused(2, "stages");
    Run.of("generate roads -o", file).refused(2, "choose from");
    assertThat(file).hasContent(before);
  }

  @Test
  void benchMakesItsOwnInstances() {
    assertThat(Run.of("bench --generate", Run.whole("facilities --stages 2")).succeeded().out())
        .containsPattern("facilities --stages 2 +default +optimal");
  }
}
