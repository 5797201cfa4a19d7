/**
 * The layer through which every LP and MILP answer passes. It scales a program, has it solved, and
 * checks the answer against the original data, so that no proof rests on a solver's tolerances.
 */
@NullMarked
package io.dasddp.core.internal.lp;

import org.jspecify.annotations.NullMarked;
