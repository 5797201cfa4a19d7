/** The training loop, its passes and its bounds, wired by Guice. Start at {@code Sddp}. */
@NullMarked
package io.dasddp.core.internal.train;

import org.jspecify.annotations.NullMarked;
