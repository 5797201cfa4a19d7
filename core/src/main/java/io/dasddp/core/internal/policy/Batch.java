package io.dasddp.core.internal.policy;

import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.spi.Workers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Follows a policy along some paths.
 *
 * @param first the number of the first path, counted from 1
 */
record Batch(int lane, long first, List<SamplePath> paths)
    implements Workers.Task<Player, Batch.Moves> {
  /** For each path, the move of each stage. */
  record Moves(List<List<Move>> byPath) implements Serializable {}

  @Override
  public Moves run(Player player) {
    Problem problem = player.workspace().problem();
    List<List<Move>> byPath = new ArrayList<>();
    try (Player.Turn turn = player.turn()) {
      for (SamplePath path : paths) {
        List<Move> moves = new ArrayList<>();
        for (int t = 0; t < problem.size(); t++) {
          moves.add(
              turn.move(
                  t, t == 0 ? problem.initial() : moves.get(t - 1).next(), path.values(t + 1)));
        }
        byPath.add(moves);
      }
    } catch (UnsolvableModelException e) {
      throw new UnsolvableModelException("path " + (first + byPath.size()) + ": " + e.getMessage());
    }
    return new Moves(byPath);
  }
}
