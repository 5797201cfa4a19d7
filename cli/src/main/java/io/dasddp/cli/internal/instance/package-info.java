/** The commands that make and convert instances. */
@NullMarked
package io.dasddp.cli.internal.instance;

import org.jspecify.annotations.NullMarked;
