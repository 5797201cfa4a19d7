/** Where the paths of a simulation, and the outcome of a decision, come from. */
@NullMarked
package io.dasddp.cli.internal.paths;

import org.jspecify.annotations.NullMarked;
