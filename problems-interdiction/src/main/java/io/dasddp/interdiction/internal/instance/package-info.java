/** The checked, immutable data of an interdiction problem, whatever file it came from. */
@NullMarked
package io.dasddp.interdiction.internal.instance;

import org.jspecify.annotations.NullMarked;
