package io.dasddp.solver.highs.internal;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** HiGHS, the default backend. */
public final class HighsBackend implements MilpBackend {
  /** Loads nothing. */
  public HighsBackend() {}

  @Override
  public String id() {
    return "highs";
  }

  @Override
  public String description() {
    return "HiGHS, bundled, through a JNI shim";
  }

  @Override
  public List<Setting<?>> settings() {
    return Options.ALL;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.INTERRUPTIBLE);
  }

  @Override
  public int priority() {
    return 30;
  }

  @Override
  public Optional<String> whyUnusable(Settings settings) {
    try {
      library(settings);
      return Optional.empty();
    } catch (SolverException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public MilpModel load(LinearProgram program, Settings settings) {
    return new HighsModel(library(settings), Options.of(settings), program);
  }

  @Override
  public String version(Settings settings) {
    return Shim.version(library(settings));
  }

  private static long library(Settings settings) {
    return Library.open(settings.get(Options.LIBRARY));
  }
}
