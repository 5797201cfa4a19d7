/** The CPLEX backend, bound by name at run time. */
@NullMarked
package io.dasddp.solver.cplex.internal;

import org.jspecify.annotations.NullMarked;
