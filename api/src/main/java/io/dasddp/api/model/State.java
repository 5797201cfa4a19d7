package io.dasddp.api.model;

/**
 * A value that one stage hands to the next.
 *
 * @param in the value that the previous stage chose, which this stage cannot change
 * @param out the value that this stage chooses
 */
public record State(Variable in, Variable out) {}
