/** The reader of interdiction files, and what an instance offers to those who use it. */
@NullMarked
package io.dasddp.interdiction.internal;

import org.jspecify.annotations.NullMarked;
