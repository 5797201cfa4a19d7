/** The extension point for ambiguity sets. */
@NullMarked
package io.dasddp.api.ambiguity;

import org.jspecify.annotations.NullMarked;
