package io.dasddp.tck.internal;

import io.dasddp.core.spi.Catalog;
import io.dasddp.core.spi.Kind;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the plugins on the test class path, and registers more. */
final class Shipped {
  static final ClassLoader LOADER = Shipped.class.getClassLoader();
  static final Catalog CATALOG = new Catalog(LOADER);

  private Shipped() {}

  /**
   * Writes a model that {@link SmallSlips.SoundDemands} reads, and lists that reader in the folder.
   */
  static Path vendor(Path folder) throws IOException {
    with(folder, Kind.READER, SmallSlips.SoundDemands.class.getName()).close();
    return Files.writeString(folder.resolve("vendor.demands"), "2.5\n4\n7.25\n11\n");
  }

  /** Returns a class loader that also lists one provider, through a file in an empty folder. */
  static URLClassLoader with(Path folder, Kind<?> kind, String provider) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(kind.type().getName()), provider + " # under test\n");
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, LOADER);
  }
}
