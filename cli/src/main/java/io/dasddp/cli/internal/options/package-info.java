/** Groups of options that several commands share. */
@NullMarked
package io.dasddp.cli.internal.options;

import org.jspecify.annotations.NullMarked;
