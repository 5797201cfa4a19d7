/** The rules for ambiguity sets. They need no backend. */
@NullMarked
package io.dasddp.tck.internal.ambiguity;

import org.jspecify.annotations.NullMarked;
