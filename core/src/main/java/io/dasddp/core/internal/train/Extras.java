package io.dasddp.core.internal.train;

/**
 * Whether a training method may add to the paper's algorithm: the deterministic equivalent as a
 * finisher, and bounds from above while it trains.
 */
record Extras(boolean allowed) {}
