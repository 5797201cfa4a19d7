package io.dasddp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A module of this build that makes a jar. */
record MavenModule(Path folder, String pom) {
  static List<MavenModule> all() throws IOException {
    List<MavenModule> modules = new ArrayList<>();
    for (String name : values("module", Files.readString(Path.of("../pom.xml")))) {
      Path folder = Path.of("..", name);
      if (!name.equals("bom")) {
        modules.add(new MavenModule(folder, Files.readString(folder.resolve("pom.xml"))));
      }
    }
    return modules;
  }

  static List<MavenModule> withPublicApi() throws IOException {
    return all().stream()
        .filter(module -> values("dasddp.internal", module.pom).contains("false"))
        .toList();
  }

  /** Returns the name of its jar on the module path. */
  String javaName() {
    return values("dasddp.module", pom).get(0);
  }

  List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("src/main/java"))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }

  private static List<String> values(String tag, String xml) {
    return Pattern.compile("<" + tag + ">([^<]*)<")
        .matcher(xml)
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
