/** The entry point of the command line. */
@NullMarked
package io.dasddp.cli.internal;

import org.jspecify.annotations.NullMarked;
