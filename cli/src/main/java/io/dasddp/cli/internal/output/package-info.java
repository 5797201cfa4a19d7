/** The files that commands write: checked before the work, and replaced in one step. */
@NullMarked
package io.dasddp.cli.internal.output;

import org.jspecify.annotations.NullMarked;
