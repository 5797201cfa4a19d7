package io.dasddp.core.internal.policy;

import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.node.StageSolution;
import io.dasddp.core.spi.Workers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Follows a policy along some paths.
 *
 * @param first the number of the first path, counted from 1
 */
record PathBatch(int lane, long first, List<SamplePath> paths)
    implements Workers.Task<PolicyExecutor, PathBatch.Solutions> {
  /** For each path, the solution of each stage. */
  record Solutions(List<List<StageSolution>> byPath) implements Serializable {}

  @Override
  public Solutions run(PolicyExecutor executor) {
    Problem problem = executor.workspace().problem();
    List<List<StageSolution>> byPath = new ArrayList<>();
    try (PolicyExecutor.Session session = executor.session()) {
      for (SamplePath path : paths) {
        List<StageSolution> solutions = new ArrayList<>();
        for (int t = 0; t < problem.nodes().size(); t++) {
          solutions.add(
              session.solution(
                  t, t == 0 ? problem.initial() : solutions.get(t - 1).next(), path.values(t + 1)));
        }
        byPath.add(solutions);
      }
    } catch (UnsolvableModelException e) {
      throw new UnsolvableModelException("path " + (first + byPath.size()) + ": " + e.getMessage());
    }
    return new Solutions(byPath);
  }
}
