/** The rules for approximation schemes. */
@NullMarked
package io.dasddp.tck.internal.scheme;

import org.jspecify.annotations.NullMarked;
