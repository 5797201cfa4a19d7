package io.dasddp.formats.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out distinct names, changing a wanted name only if it is taken or empty. */
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** Returns the wanted name, or that name with a suffix such as {@code #2}. */
  public String claim(String wanted) {
    String name = wanted;
    while (name.isEmpty() || !taken.add(name)) {
      name = wanted + "#" + (1 + repeats.merge(wanted, 1, Integer::sum));
    }
    return name;
  }

  /** Claims a state's name together with the name that a model gives its incoming variable. */
  public String claimState(String wanted) {
    String name = claim(wanted);
    while (!taken.add(name + ".in")) {
      name = claim(wanted);
    }
    return name;
  }
}
