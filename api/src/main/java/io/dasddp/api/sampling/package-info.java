/** Samplers, which choose the paths that training follows. */
@NullMarked
package io.dasddp.api.sampling;

import org.jspecify.annotations.NullMarked;
