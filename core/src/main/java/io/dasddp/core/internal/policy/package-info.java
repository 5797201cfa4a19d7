/** Trained policies: their file, their decisions and their simulation. */
@NullMarked
package io.dasddp.core.internal.policy;

import org.jspecify.annotations.NullMarked;
