package io.dasddp.runner.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dasddp.api.SolverException;
import io.dasddp.core.spi.Site;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Hands Spark the code that its executors lack, once for each context. Spark serves it to every
 * executor that ever joins. Native libraries travel inside their jars.
 */
final class JarDistributor {
  private static @Nullable JarDistributor current;

  /** Lists the jars that an executor has of its own. Only this module has reached it so far. */
  private record Inventory() implements Job.Work {
    @Override
    public byte[] run() {
      return ClassPath.system().stream()
          .map(path -> String.valueOf(path.getFileName()))
          .collect(Collectors.joining("\n"))
          .getBytes(UTF_8);
    }
  }

  private final SparkContext context;
  private final Set<Path> jars = new HashSet<>();
  private final Map<Path, String> plugins = new HashMap<>();
  private final Set<String> present = new HashSet<>();
  private boolean asked;

  private JarDistributor(SparkContext context) {
    this.context = context;
    for (String jar : CollectionConverters.asJava(context.listJars())) {
      present.add(jar.substring(jar.lastIndexOf('/') + 1));
    }
  }

  /** Ships a run's code, and returns the names by which executors find its plugin jars. */
  static synchronized List<String> ship(Cluster cluster, Site<?> site) {
    if (cluster.context().isLocal()) {
      List<String> names = site.pluginJars().stream().map(Path::toString).toList();
      PluginLoaders.lend(names, site.loader());
      return names;
    }
    if (current == null || !current.context.equals(cluster.context())) {
      current = new JarDistributor(cluster.context());
    }
    JarDistributor distributor = current;
    try {
      distributor.shipClassPath(cluster, site);
      return distributor.shipPlugins(site.pluginJars());
    } catch (IOException e) {
      throw new SolverException("the jars for Spark's executors could not be prepared: " + e, e);
    }
  }

  private void shipClassPath(Cluster cluster, Site<?> site) throws IOException {
    if (!asked) {
      addJar(ClassPath.own());
      byte[] answer = cluster.run(List.of(new Job.Piece(new Inventory(), List.of()))).get(0);
      new String(answer, UTF_8).lines().forEach(present::add);
      asked = true;
    }
    for (Path entry : ClassPath.of(site.loader())) {
      if (!site.pluginJars().contains(entry)) {
        addJar(entry);
      }
    }
  }

  private void addJar(Path entry) throws IOException {
    boolean there = Files.isRegularFile(entry) && present.contains(entry.getFileName().toString());
    if (!there && !jars.contains(entry)) {
      context.addJar(stage(entry).toUri().toString());
      jars.add(entry);
    }
  }

  /** Ships plugins as files, which Spark does not put on the class path that all runs share. */
  private List<String> shipPlugins(List<Path> pluginJars) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path entry : pluginJars) {
      String name = plugins.get(entry);
      if (name == null) {
        Path jar = stage(entry);
        context.addFile(jar.toUri().toString());
        name = jar.getFileName().toString();
        plugins.put(entry, name);
      }
      names.add(name);
    }
    return List.copyOf(names);
  }

  /**
   * Copies a jar, or packs a folder, to where Spark will delete it. The copy has a name of its own,
   * and outlives a rebuild of the original.
   */
  private static Path stage(Path entry) throws IOException {
    Path folder = Files.createDirectories(Path.of(SparkFiles.getRootDirectory(), "dasddp"));
    Path jar = Files.createTempFile(folder, "dasddp-", ".jar");
    try (OutputStream out = Files.newOutputStream(jar)) {
      if (Files.isDirectory(entry)) {
        pack(entry, out);
      } else {
        Files.copy(entry, out);
      }
    }
    return jar;
  }

  private static void pack(Path folder, OutputStream target) throws IOException {
    try (JarOutputStream out = new JarOutputStream(target);
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(folder.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
  }
}
