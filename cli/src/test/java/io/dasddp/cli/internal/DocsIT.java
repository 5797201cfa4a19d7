package io.dasddp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs what the README and the docs show, on the built product. Every {@code sh} block that calls
 * {@code ./dasddp} is run, so commands that take long or need the reader's own files go in another
 * kind of block.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path HOME =
      Path.of("target/home/dasddp-" + System.getProperty("dasddp.version")).toAbsolutePath();
  private static final String IMPORTS =
      Stream.of(
              "io.dasddp.api",
              "io.dasddp.api.model",
              "io.dasddp.api.policy",
              "io.dasddp.api.training",
              "io.dasddp.core",
              "java.nio.file",
              "java.util")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".md").stream());
  }

  static List<Path> programs() throws IOException {
    return files("examples/java", ".java");
  }

  @BeforeEach
  void standInACheckout() throws IOException {
    Files.createSymbolicLink(folder.resolve("dasddp"), HOME.resolve("bin/dasddp"));
    Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsSnippetsAndLinksWork(Path page) throws Exception {
    String text = Files.readString(page);
    for (String block : blocks(text, "sh")) {
      if (block.contains("./dasddp")) {
        bash(block.replaceAll("(?m)^mvn .*$", ""));
      }
    }
    StringBuilder statements = new StringBuilder();
    for (String block : blocks(text, "java")) {
      if (block.startsWith("package ")) {
        compile(block);
      } else {
        statements.append(block);
      }
    }
    if (!statements.isEmpty()) {
      Files.writeString(
          folder.resolve("Page.java"),
          IMPORTS
              + "class Page { public static void main(String[] args) throws Exception {\n"
              + statements
              + "}}");
      runJava(folder.resolve("Page.java"));
    }
    assertThat(
            Pattern.compile("\\]\\((?!https?:|#)([^)#]+)")
                .matcher(text)
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void exampleProgramsProveTheirAnswers(Path program) throws Exception {
    assertThat(runJava(program).lines()).isNotEmpty().allMatch(line -> line.contains("OPTIMAL"));
  }

  private void compile(String unit) throws IOException {
    String name =
        Pattern.compile("class (\\w+)").matcher(unit).results().findFirst().orElseThrow().group(1);
    Path source = Files.writeString(folder.resolve(name + ".java"), unit, UTF_8);
    // A page's later classes may use its earlier ones, which are already compiled into the folder.
    String classPath = System.getProperty("java.class.path") + ":" + folder;
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
  }

  private String runJava(Path source) throws Exception {
    return bash("java -XX:TieredStopAtLevel=1 -cp \"$(./dasddp classpath)\" '" + source + "'");
  }

  private String bash(String script) throws Exception {
    ProcessBuilder process = new ProcessBuilder("bash", "-ec", script).directory(folder.toFile());
    process.environment().put("DASDDP_ARCHIVE", "off");
    return Run.forked(process).succeeded().out();
  }

  private static List<String> blocks(String text, String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(text)
        .results()
        .map((MatchResult block) -> block.group(1))
        .toList();
  }

  private static List<Path> files(String place, String ending) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(place))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
