/** The rules for cut families. */
@NullMarked
package io.dasddp.tck.internal.cut;

import org.jspecify.annotations.NullMarked;
