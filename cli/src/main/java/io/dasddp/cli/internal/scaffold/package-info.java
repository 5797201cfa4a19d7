/** The command that writes a new plugin's project. */
@NullMarked
package io.dasddp.cli.internal.scaffold;

import org.jspecify.annotations.NullMarked;
