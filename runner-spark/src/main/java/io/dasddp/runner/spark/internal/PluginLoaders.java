package io.dasddp.runner.spark.internal;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;

/**
 * An executor's class loaders, one for each plugin path, so that a run sees no plugin of an earlier
 * one. They are kept, because a native library binds to one class loader for good.
 */
final class PluginLoaders {
  private static final Map<List<String>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  private PluginLoaders() {}

  /** Returns the loader of some shipped jars. */
  static ClassLoader of(List<String> names, ClassLoader parent) {
    return LOADERS.computeIfAbsent(
        names,
        key ->
            new URLClassLoader(key.stream().map(PluginLoaders::url).toArray(URL[]::new), parent));
  }

  /** Makes an executor inside the driver use the driver's loader. */
  static void lend(List<String> names, ClassLoader loader) {
    LOADERS.put(names, loader);
  }

  private static URL url(String name) {
    try {
      return new File(SparkFiles.get(name)).toURI().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
