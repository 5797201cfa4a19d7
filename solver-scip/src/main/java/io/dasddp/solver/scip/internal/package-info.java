/** The SCIP backend, through OR-Tools. */
@NullMarked
package io.dasddp.solver.scip.internal;

import org.jspecify.annotations.NullMarked;
