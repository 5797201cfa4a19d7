package io.dasddp.cli.internal;

import io.dasddp.cli.internal.console.Console;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Loads the classes that a typical solve needs, for the launcher to archive them. */
public final class WarmUp {
  private WarmUp() {}

  /** Trains briefly on each model in the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    Console console = Console.system();
    Path scratch = Files.createTempFile("dasddp", ".h5");
    try (Stream<Path> models = Files.list(Path.of(args[0]))) {
      readHdf5(scratch);
      for (Path model : models.sorted().toList()) {
        for (String attitude : new String[] {"robust", "receptive"}) {
          Main.run(
              console,
              "solve",
              model.toString(),
              "--attitude=" + attitude,
              "--radius=1",
              "--time-limit=1",
              "--json=" + scratch);
        }
      }
    } finally {
      Files.delete(scratch);
    }
  }

  /** No example is in HDF5, whose library has many classes. */
  private static void readHdf5(Path file) throws IOException {
    try (WritableHdfFile out = HdfFile.write(file)) {
      out.putDataset("numbers", new double[][] {{1}});
    }
    try (HdfFile in = HdfFile.fromBytes(Files.readAllBytes(file))) {
      in.getDatasetByPath("numbers").getDataFlat();
    }
  }
}
