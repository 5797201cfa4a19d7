/** Runs the engine with a plugin under test, for the rules of cut families and schemes. */
@NullMarked
package io.dasddp.tck.internal.training;

import org.jspecify.annotations.NullMarked;
