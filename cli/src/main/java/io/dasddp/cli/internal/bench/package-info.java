/** The command that measures configurations side by side. */
@NullMarked
package io.dasddp.cli.internal.bench;

import org.jspecify.annotations.NullMarked;
