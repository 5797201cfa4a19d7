package io.dasddp.interdiction.internal.instance;

/** One entry of the random vector, by the name that the model gives it. */
public record Coordinate(String name, Quantity quantity) {}
