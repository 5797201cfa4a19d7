/** Local threads, and the signal that stops them. */
@NullMarked
package io.dasddp.core.internal.run;

import org.jspecify.annotations.NullMarked;
