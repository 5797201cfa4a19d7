/**
 * Atomic files, and the limits and positions of reading. Like the packages below it, this is shared
 * by dasddp's own modules and not promised to users.
 */
@NullMarked
package io.dasddp.io;

import org.jspecify.annotations.NullMarked;
