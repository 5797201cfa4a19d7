package io.dasddp.core.internal.graph;

import io.dasddp.api.InvalidInputException;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks names that a user gave against those of a model. */
public final class Names {
  private static final int MOST_LISTED = 12;

  private Names() {}

  /** Refuses the first unknown name, as "PLACE 'name', which is no KIND; choose from ...". */
  public static void check(
      Collection<String> given, Collection<String> known, String place, String kind) {
    Set<String> names = Set.copyOf(known);
    for (String name : given) {
      if (!names.contains(name)) {
        throw new InvalidInputException(
            place
                + " '"
                + name
                + "', which is no "
                + kind
                + "; "
                + (known.isEmpty()
                    ? "there are none"
                    : "choose from "
                        + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (known.size() > MOST_LISTED ? ", ..." : "")));
      }
    }
  }
}
