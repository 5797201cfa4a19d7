/** The rules for stopping rules. */
@NullMarked
package io.dasddp.tck.internal.stopping;

import org.jspecify.annotations.NullMarked;
