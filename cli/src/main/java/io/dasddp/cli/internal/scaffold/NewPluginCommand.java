package io.dasddp.cli.internal.scaffold;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.plugin.ExtensionPoint;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.core.Dasddp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dasddp new-plugin}. */
@Command(description = "Write a Maven project with a working plugin and its kit test.")
public final class NewPluginCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "KIND", description = "set, cut, scheme or backend.")
  Template kind = Template.SET;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "The plugin's id: letters, digits and hyphens.")
  String id = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "A new or empty folder.")
  Path folder = Path.of("");

  private final Console console;

  public NewPluginCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    checkId();
    try {
      checkFolder();
      for (Map.Entry<String, String> file : kind.files(id).entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
        Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
        console.print("Wrote " + path);
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          folder
              + ": the project cannot be written ("
              + e.getMessage()
              + "); choose another folder",
          e);
    }
    console.print(
        """

        It needs dasddp's artifacts: run 'mvn install -DskipTests' once in a checkout of dasddp.
        Then, in the project's folder:
          mvn verify
          dasddp solve MODEL --plugin-path target/%s-1.0.jar %s"""
            .formatted(id, kind.choosing(id)));
  }

  private void checkId() {
    if (!id.matches("[A-Za-z][A-Za-z0-9-]*")) {
      throw new InvalidInputException(
          "the name '"
              + id
              + "' must start with a letter, and have only letters, digits and hyphens");
    }
    for (ExtensionPoint point : Dasddp.plugins(TrainingOptions.neutral())) {
      if (point.plugins().stream().anyMatch(other -> other.plugin().id().equalsIgnoreCase(id))) {
        throw new InvalidInputException(
            "the name '" + id + "' belongs to a built-in " + point.name() + "; choose another");
      }
    }
  }

  private void checkFolder() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.findAny().isEmpty()) {
          return;
        }
      }
    }
    if (Files.exists(folder)) {
      throw new InvalidInputException(folder + " exists and is no empty folder; name a new one");
    }
  }
}
