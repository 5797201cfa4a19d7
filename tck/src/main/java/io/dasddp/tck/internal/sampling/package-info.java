/** The rules for samplers. */
@NullMarked
package io.dasddp.tck.internal.sampling;

import org.jspecify.annotations.NullMarked;
