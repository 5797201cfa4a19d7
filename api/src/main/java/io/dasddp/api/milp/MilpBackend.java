package io.dasddp.api.milp;

import io.dasddp.api.SolverException;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;

/** A solver of linear and mixed-integer linear programs. */
public interface MilpBackend extends Plugin {
  /**
   * Loads a program into a new model, which the caller closes.
   *
   * @throws SolverException if the backend is unusable
   */
  MilpModel load(LinearProgram program, Settings settings);

  /**
   * Returns the solver's own version, for the record of a run. Call it only on a usable backend.
   */
  String version(Settings settings);
}
