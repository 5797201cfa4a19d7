/** Seeded instances by the paper's recipes, fresh samples, and the data-corruption study. */
@NullMarked
package io.dasddp.interdiction.internal.generate;

import org.jspecify.annotations.NullMarked;
