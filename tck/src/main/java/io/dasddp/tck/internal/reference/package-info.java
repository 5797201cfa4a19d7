/**
 * Reference instances, and slow exact solvers for them that share nothing with the engine or any
 * plugin.
 */
@NullMarked
package io.dasddp.tck.internal.reference;

import org.jspecify.annotations.NullMarked;
