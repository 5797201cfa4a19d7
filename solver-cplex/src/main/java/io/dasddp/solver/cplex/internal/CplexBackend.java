package io.dasddp.solver.cplex.internal;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** CPLEX, usable once cplex.jar is on the class path or the plugin path. */
public final class CplexBackend implements MilpBackend {
  private volatile @Nullable Concert bound;

  /** Loads nothing. */
  public CplexBackend() {}

  @Override
  public String id() {
    return "cplex";
  }

  @Override
  public String description() {
    return "IBM CPLEX, from your own cplex.jar";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.INTERRUPTIBLE);
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public Optional<String> whyUnusable(Settings settings) {
    try {
      concert();
      return Optional.empty();
    } catch (SolverException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public MilpModel load(LinearProgram program, Settings settings) {
    return new CplexModel(concert(), program);
  }

  @Override
  public String version(Settings settings) {
    return version(concert());
  }

  private static String version(Concert concert) {
    Object cplex = concert.create("IloCplex");
    try {
      return concert.call(Call.GET_VERSION, cplex).toString();
    } finally {
      concert.call(Call.END, cplex);
    }
  }

  private Concert concert() {
    Concert concert = bound;
    if (concert == null) {
      concert = bind(Thread.currentThread().getContextClassLoader(), getClass().getClassLoader());
      // Only a first instance shows whether the native library and the licence are there.
      version(concert);
      bound = concert;
    }
    return concert;
  }

  static Concert bind(@Nullable ClassLoader... loaders) {
    for (ClassLoader loader : loaders) {
      if (loader != null && loader.getResource("ilog/cplex/IloCplex.class") != null) {
        try {
          return new Concert(loader);
        } catch (ReflectiveOperationException | LinkageError e) {
          throw new SolverException(
              "this cplex.jar does not fit (" + e + "); use CPLEX 12.8 or later", e);
        }
      }
    }
    throw new SolverException(
        "cplex.jar is not on the class path or the plugin path; give it with --plugin-path, and its native library with JAVA_OPTS=-Djava.library.path=FOLDER");
  }
}
