/** The extension point for MILP solvers. Every program here is minimised. */
@NullMarked
package io.dasddp.api.milp;

import org.jspecify.annotations.NullMarked;
