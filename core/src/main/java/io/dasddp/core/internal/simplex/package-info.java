/**
 * A dual simplex method for LPs that are solved again and again after small changes.
 *
 * <p>A program is {@code min cx} with {@code Ax - s = 0} and bounds on {@code x} and {@code s}. Its
 * <em>variables</em> are the columns {@code x}, followed by one slack for each row, so a row's dual
 * is its slack's reduced cost. Tolerances suppose that the data have been scaled to lie near 1.
 *
 * <p>{@code Basis} keeps a program's primal and dual solutions, {@code DualMethod} and {@code
 * PrimalMethod} choose the pivots, and a {@code Tableau} supplies their rows and columns: held in
 * full for a small program, and computed from sparse factors for a large one.
 */
@NullMarked
package io.dasddp.core.internal.simplex;

import org.jspecify.annotations.NullMarked;
