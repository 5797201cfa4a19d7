/** The reader that turns interdiction files into models. */
@NullMarked
package io.dasddp.interdiction.internal;

import org.jspecify.annotations.NullMarked;
