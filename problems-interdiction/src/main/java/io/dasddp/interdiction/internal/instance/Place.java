package io.dasddp.interdiction.internal.instance;

import org.jspecify.annotations.Nullable;

/** A node, facility or customer by the user's name, with its position where one is known. */
public record Place(String name, @Nullable Position position) {}
