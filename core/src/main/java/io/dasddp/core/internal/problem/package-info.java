/**
 * Turns a model into the form that the engine solves: minimised, with binary states where they
 * help, and with bounds.
 */
@NullMarked
package io.dasddp.core.internal.problem;

import org.jspecify.annotations.NullMarked;
