/** The maps of a report: where the attacks fall. */
@NullMarked
package io.dasddp.interdiction.internal.map;

import org.jspecify.annotations.NullMarked;
