/** Instances from the tables and network files that users already have. */
@NullMarked
package io.dasddp.interdiction.internal.convert;

import org.jspecify.annotations.NullMarked;
