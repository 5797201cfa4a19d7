/** The cut families. */
@NullMarked
package io.dasddp.plugins.internal.cut;

import org.jspecify.annotations.NullMarked;
