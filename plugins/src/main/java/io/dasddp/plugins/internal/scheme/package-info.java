/** The approximation schemes C, R, S and D. */
@NullMarked
package io.dasddp.plugins.internal.scheme;

import org.jspecify.annotations.NullMarked;
