/**
 * The maximum-flow and facility interdiction problems of Kang and Bansal. Start at {@link
 * io.dasddp.interdiction.Interdiction}.
 */
@NullMarked
package io.dasddp.interdiction;

import org.jspecify.annotations.NullMarked;
