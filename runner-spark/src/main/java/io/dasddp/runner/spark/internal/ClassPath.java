package io.dasddp.runner.spark.internal;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;

/** Finds the jars and the folders of classes that this JVM runs from. */
final class ClassPath {
  private ClassPath() {}

  /** Returns what a loader and its parents read. */
  static List<Path> of(ClassLoader loader) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (each instanceof URLClassLoader listed) {
        urls.addAll(0, List.of(listed.getURLs()));
      }
    }
    // This finds the jars that only another's manifest names.
    for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
      if (manifest.openConnection() instanceof JarURLConnection jar) {
        urls.add(jar.getJarFileURL());
      }
    }
    List<Path> paths = new ArrayList<>(system());
    urls.stream()
        .filter(url -> url.getProtocol().equals("file"))
        .map(ClassPath::path)
        .forEach(paths::add);
    return paths.stream()
        .map(path -> path.toAbsolutePath().normalize())
        .filter(Files::exists)
        .distinct()
        .toList();
  }

  /** Returns the class path that this JVM was started with. */
  static List<Path> system() {
    return Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }

  /** Returns the jar or folder of this module. */
  static Path own() {
    return path(ClassPath.class.getProtectionDomain().getCodeSource().getLocation());
  }

  private static Path path(URL url) {
    try {
      return Path.of(url.toURI()).normalize();
    } catch (URISyntaxException e) {
      return Path.of(url.getPath());
    }
  }
}
