/** What a person sees of a command: its streams, Ctrl-C, words and tables. */
@NullMarked
package io.dasddp.cli.internal.console;

import org.jspecify.annotations.NullMarked;
