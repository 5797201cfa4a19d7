/** The stopping rules. */
@NullMarked
package io.dasddp.plugins.internal.stop;

import org.jspecify.annotations.NullMarked;
