/** The rules for MILP backends. */
@NullMarked
package io.dasddp.tck.internal.backend;

import org.jspecify.annotations.NullMarked;
