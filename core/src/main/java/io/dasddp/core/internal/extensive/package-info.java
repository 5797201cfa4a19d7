/** The deterministic equivalent: a whole scenario tree as one program. */
@NullMarked
package io.dasddp.core.internal.extensive;

import org.jspecify.annotations.NullMarked;
