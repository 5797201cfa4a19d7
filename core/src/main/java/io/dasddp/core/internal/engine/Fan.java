package io.dasddp.core.internal.engine;

import io.dasddp.core.internal.stage.Move;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Everything that the policy may do in one stage from one incoming state.
 *
 * @param moves one for each outcome
 * @param expectation the attitude's expectation of one value for each move
 */
record Fan(List<Move> moves, ToDoubleFunction<double[]> expectation) {
  /** Returns a proven lower bound on the cost from this stage on. */
  double bound() {
    return expectation.applyAsDouble(moves.stream().mapToDouble(Move::bound).toArray());
  }
}
