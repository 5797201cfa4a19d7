/** The compiled problem: its nodes, what follows each of them, and the encoding of their states. */
@NullMarked
package io.dasddp.core.internal.graph;

import org.jspecify.annotations.NullMarked;
