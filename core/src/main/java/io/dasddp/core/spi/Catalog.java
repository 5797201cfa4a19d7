package io.dasddp.core.spi;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The plugins that a class loader offers. This is the only class that uses {@link ServiceLoader}.
 */
public final class Catalog {
  // A native library binds to one class loader for good, so a path keeps its loader.
  private static final Map<List<Path>, ClassLoader> LOADERS = new ConcurrentHashMap<>();
  private static final int MOST_FAILURES = 100;

  private record Found(List<Plugin> plugins, List<String> failures) {}

  private final ClassLoader loader;
  private final Map<Kind<?>, Found> found = new ConcurrentHashMap<>();

  public Catalog(ClassLoader loader) {
    this.loader = loader;
  }

  /** Returns the catalog of this thread's class path and some more jars, or folders of them. */
  public static Catalog of(List<Path> pluginPath) {
    ClassLoader parent =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Catalog.class.getClassLoader());
    if (pluginPath.isEmpty()) {
      return new Catalog(parent);
    }
    return new Catalog(
        LOADERS.computeIfAbsent(
            jars(pluginPath),
            jars ->
                new URLClassLoader(jars.stream().map(Catalog::url).toArray(URL[]::new), parent)));
  }

  /** Expands a plugin path to its jars, and its folders of classes. */
  public static List<Path> jars(List<Path> pluginPath) {
    List<Path> jars = new ArrayList<>();
    for (Path entry : pluginPath) {
      Path path = entry.toAbsolutePath().normalize();
      try {
        if (Files.isDirectory(path.resolve("META-INF/services"))) {
          jars.add(path);
        } else if (Files.isDirectory(path)) {
          try (Stream<Path> files = Files.list(path)) {
            files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(jars::add);
          }
        } else {
          new JarFile(path.toFile()).close();
          jars.add(path);
        }
      } catch (IOException e) {
        throw new InvalidInputException(
            "the plugin path entry "
                + entry
                + (Files.exists(path) ? " is not a readable jar" : " does not exist")
                + "; give a jar or a folder of jars",
            e);
      }
    }
    return jars;
  }

  public ClassLoader loader() {
    return loader;
  }

  /** Returns the plugins of a kind by falling priority, then by id. Two may share an id. */
  public <P extends Plugin> List<P> all(Kind<P> kind) {
    return found.computeIfAbsent(kind, this::load).plugins.stream().map(kind.type()::cast).toList();
  }

  /** Returns why each broken provider of a kind could not be loaded. */
  public List<String> failures(Kind<?> kind) {
    return found.computeIfAbsent(kind, this::load).failures;
  }

  /** Returns the one plugin with an id, or throws an error that lists the candidates. */
  public <P extends Plugin> P named(Kind<P> kind, String id) {
    List<P> matches =
        all(kind).stream().filter(plugin -> plugin.id().equalsIgnoreCase(id)).toList();
    if (matches.size() > 1) {
      throw new InvalidInputException(
          "more than one "
              + kind.name()
              + " has the id '"
              + id
              + "': "
              + matches.stream()
                  .map(p -> p.getClass().getName() + " in " + origin(p))
                  .collect(Collectors.joining(", "))
              + "; remove all but one from the class path");
    }
    if (matches.isEmpty()) {
      throw new InvalidInputException(
          "there is no " + kind.name() + " '" + id + "'; " + candidates(kind, plugin -> true));
    }
    return matches.get(0);
  }

  /** Returns a clause that lists the plugins that fit, and any providers that failed to load. */
  public <P extends Plugin> String candidates(Kind<P> kind, Predicate<P> fits) {
    List<String> ids = all(kind).stream().filter(fits).map(Plugin::id).distinct().toList();
    return (ids.isEmpty()
            ? "no " + kind.name() + " on the class path fits"
            : "choose from " + String.join(", ", ids))
        + failures(kind).stream()
            .map(failure -> "\n  not loaded: " + failure)
            .collect(Collectors.joining());
  }

  /**
   * Returns why a plugin cannot run here, if it cannot. A crash while it finds out is a reason too.
   */
  public Optional<String> whyUnusable(Plugin plugin, Settings settings) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return plugin.whyUnusable(settings);
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(describe(e));
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** Returns the name of the jar or folder that a plugin came from. */
  public static String origin(Plugin plugin) {
    CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return "unknown";
    }
    String path =
        URLDecoder.decode(
            source.getLocation().getPath().replace("+", "%2B"), StandardCharsets.UTF_8);
    return path.endsWith("/") ? path : path.substring(path.lastIndexOf('/') + 1);
  }

  private Found load(Kind<?> kind) {
    List<Plugin> plugins = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    Iterator<? extends Plugin> providers = ServiceLoader.load(kind.type(), loader).iterator();
    while (failures.size() < MOST_FAILURES) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        plugins.add(probe(providers.next()));
      } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
        failures.add(describe(e));
      }
    }
    plugins.sort(Comparator.comparingInt(Plugin::priority).reversed().thenComparing(Plugin::id));
    return new Found(plugins, failures);
  }

  /**
   * Calls what every run calls on every plugin, so that a broken one fails here and blocks nothing.
   */
  private static Plugin probe(Plugin plugin) {
    try {
      if (!plugin.id().matches("[A-Za-z0-9-]+")) {
        throw new IllegalArgumentException(
            "the id '" + plugin.id() + "' must be letters, digits and hyphens");
      }
      Objects.requireNonNull(plugin.description(), "no description");
      Objects.requireNonNull(
          plugin.capabilities(), "no capabilities at priority " + plugin.priority());
      Objects.requireNonNull(Settings.defaults(plugin));
      return plugin;
    } catch (RuntimeException | LinkageError e) {
      throw new ServiceConfigurationError(plugin.getClass().getName() + " in " + origin(plugin), e);
    }
  }

  private static String describe(Throwable failure) {
    Throwable cause = failure.getCause();
    String text = cause == null ? failure.toString() : failure.getMessage() + ": " + cause;
    return failure instanceof LinkageError || cause instanceof LinkageError
        ? text + " (a jar is missing, or it was built for another version of dasddp or Java)"
        : text;
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new InvalidInputException("the plugin path entry " + jar + " cannot be opened", e);
    }
  }
}
