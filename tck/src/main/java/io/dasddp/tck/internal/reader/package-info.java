/** The rules for model readers. */
@NullMarked
package io.dasddp.tck.internal.reader;

import org.jspecify.annotations.NullMarked;
