/** What a command sees of the outside: streams, Ctrl-C, tables and output files. */
@NullMarked
package io.dasddp.cli.internal.console;

import org.jspecify.annotations.NullMarked;
