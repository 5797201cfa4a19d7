package io.dasddp.solver.highs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dasddp.api.SolverException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.ToLongFunction;

/** Loads the shim and each HiGHS library once, and remembers a failure as well as a success. */
final class Library {
  private static final String SHIM = "shim.bin";
  private static final String PLATFORM = platform();
  private static final Map<String, Long> OPENED = new HashMap<>();
  private static final Map<String, SolverException> FAILED = new HashMap<>();
  private static boolean shimLoaded;

  private Library() {}

  /**
   * Returns the address of a library's functions.
   *
   * @param override the path of a library, or empty for the one in the jar
   * @throws SolverException with the places tried and a remedy
   */
  static synchronized long open(String override) {
    SolverException failure = FAILED.get(override);
    if (failure != null) {
      throw new SolverException(String.valueOf(failure.getMessage()), failure);
    }
    Long library = OPENED.get(override);
    if (library == null) {
      try {
        loadShim();
        library =
            override.isEmpty() ? unpack("highs.bin", Library::openFile) : openOverride(override);
      } catch (SolverException e) {
        FAILED.put(override, e);
        throw e;
      }
      OPENED.put(override, library);
    }
    return library;
  }

  /** Returns whether the build compiled the shim for this platform. */
  static boolean hasShim() {
    return Library.class.getResource(PLATFORM + "/" + SHIM) != null;
  }

  private static void loadShim() {
    if (shimLoaded) {
      return;
    }
    if (!hasShim()) {
      throw new SolverException(
          "this build has no HiGHS shim for "
              + PLATFORM
              + "; on Linux or macOS, install a full JDK and a C++ compiler (apt install g++, dnf install gcc-c++, or xcode-select --install) and build dasddp again");
    }
    unpack(
        SHIM,
        file -> {
          System.load(file.toString());
          return 0;
        });
    shimLoaded = true;
  }

  private static long openOverride(String override) {
    try {
      return openFile(Path.of(override).toAbsolutePath());
    } catch (SolverException | InvalidPathException e) {
      throw new SolverException(
          "highs.library is '"
              + override
              + "', which cannot be loaded: "
              + e.getMessage()
              + "; give the path of a HiGHS shared library of version 1.12 or later, or leave the setting out",
          e);
    }
  }

  private static long openFile(Path file) {
    return Shim.open(file.toString().getBytes(UTF_8));
  }

  /** The home folder comes second, for systems that forbid running code from the temporary one. */
  private static long unpack(String name, ToLongFunction<Path> loader) {
    StringJoiner tried = new StringJoiner("; ");
    for (String property : List.of("java.io.tmpdir", "user.home")) {
      Path place = Path.of(System.getProperty(property, ".")).toAbsolutePath();
      try {
        return unpackIn(place, name, loader);
      } catch (IOException | UnsatisfiedLinkError | SolverException e) {
        tried.add(place + " (" + e + ")");
      }
    }
    throw new SolverException(
        "the HiGHS libraries cannot be loaded from any of these folders: "
            + tried
            + "; set -Djava.io.tmpdir to a writable folder that allows running code, or build dasddp on this machine");
  }

  /** A loaded library outlives its file, so each process uses its own and deletes it at once. */
  private static long unpackIn(Path place, String name, ToLongFunction<Path> loader)
      throws IOException {
    // Files.createTempDirectory would spend tens of milliseconds starting SecureRandom.
    Path folder =
        Files.createDirectory(
            place.resolve(
                "dasddp-highs-" + Long.toHexString(ThreadLocalRandom.current().nextLong())),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    Path file = folder.resolve(name);
    try {
      try (InputStream in = Library.class.getResourceAsStream(PLATFORM + "/" + name);
          OutputStream out = Files.newOutputStream(file)) {
        if (in == null) {
          throw new IOException("the jar has no " + name);
        }
        in.transferTo(out);
      }
      return loader.applyAsLong(file);
    } finally {
      // A network file system may keep a file that is in use, which is no reason to fail.
      if (!(file.toFile().delete() && folder.toFile().delete())) {
        folder.toFile().deleteOnExit();
      }
    }
  }

  private static String platform() {
    String os = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch", "");
    return (os.startsWith("mac") ? "darwin" : os)
        + "-"
        + (arch.equals("amd64") || arch.equals("x86_64") ? "x86-64" : arch);
  }
}
