/**
 * The entry point: {@link io.dasddp.core.Dasddp}. The packages under {@code internal} may change in
 * any release.
 */
@NullMarked
package io.dasddp.core;

import org.jspecify.annotations.NullMarked;
