/**
 * Solves one stage under one outcome, on warm models. Everything here can live in a worker's JVM.
 */
@NullMarked
package io.dasddp.core.internal.stage;

import org.jspecify.annotations.NullMarked;
