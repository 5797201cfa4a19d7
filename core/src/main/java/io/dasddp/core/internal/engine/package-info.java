/** The DA-SDDP loop and its certificate. It names no plugin, solver or problem. */
@NullMarked
package io.dasddp.core.internal.engine;

import org.jspecify.annotations.NullMarked;
