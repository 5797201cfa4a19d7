/**
 * Each node's subproblems on warm LPs, and the cost-to-go that they see: all that a worker needs.
 */
@NullMarked
package io.dasddp.core.internal.node;

import org.jspecify.annotations.NullMarked;
