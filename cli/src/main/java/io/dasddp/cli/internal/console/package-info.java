/** What a person sees of a command: its streams, Ctrl-C, its exit code and lists of values. */
@NullMarked
package io.dasddp.cli.internal.console;

import org.jspecify.annotations.NullMarked;
