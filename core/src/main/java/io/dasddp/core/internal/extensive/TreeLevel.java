package io.dasddp.core.internal.extensive;

import io.dasddp.api.milp.LinearProgram;
import io.dasddp.core.internal.graph.StageProgram;
import java.util.Optional;

/**
 * What the tree repeats at one stage.
 *
 * @param number counted from 1
 * @param worstCase the dual of the largest expectation over the ambiguity set, unless the reference
 *     distribution is the only one
 */
record TreeLevel(int number, StageProgram program, Optional<LinearProgram> worstCase) {
  int outcomes() {
    return program.distribution().size();
  }
}
