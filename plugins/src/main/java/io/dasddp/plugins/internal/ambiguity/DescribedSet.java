package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.plugin.Capability;
import java.util.Set;

/** An ambiguity set whose identity is fixed when it is made. */
abstract class DescribedSet implements AmbiguitySet {
  private final String id;
  private final String description;
  private final Set<Capability> capabilities;

  DescribedSet(String id, String description, Capability... capabilities) {
    this.id = id;
    this.description = description;
    this.capabilities = Set.of(capabilities);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Set<Capability> capabilities() {
    return capabilities;
  }
}
