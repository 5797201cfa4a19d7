/** Turns a model into the graph that the engine solves: minimised, binarised and with bounds. */
@NullMarked
package io.dasddp.core.internal.compile;

import org.jspecify.annotations.NullMarked;
