package io.dasddp.api.model;

import java.io.Serializable;
import java.util.List;

/**
 * The demand that all constraints of at least one block hold.
 *
 * @param name the name, which need not be unique
 * @param blocks the alternatives
 */
public record Disjunction(String name, List<List<Constraint>> blocks) implements Serializable {
  /** Copies the blocks. */
  public Disjunction {
    blocks = blocks.stream().map(List::copyOf).toList();
  }
}
