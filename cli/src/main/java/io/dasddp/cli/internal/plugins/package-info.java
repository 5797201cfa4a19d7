/** The commands that list and check plugins. */
@NullMarked
package io.dasddp.cli.internal.plugins;

import org.jspecify.annotations.NullMarked;
