/** The built-in ambiguity sets. */
@NullMarked
package io.dasddp.plugins.internal.ambiguity;

import org.jspecify.annotations.NullMarked;
