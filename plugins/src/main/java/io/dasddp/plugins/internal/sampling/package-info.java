/** Samplers. */
@NullMarked
package io.dasddp.plugins.internal.sampling;

import org.jspecify.annotations.NullMarked;
