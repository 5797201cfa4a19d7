package io.dasddp.api.policy;

import java.util.Iterator;

/** Paths with the words that results and reports have for them. */
record DescribedPaths(SamplePaths paths, String origin, String description) implements SamplePaths {
  @Override
  public Iterator<SamplePath> iterator() {
    return paths.iterator();
  }

  @Override
  public boolean exhaustive() {
    return paths.exhaustive();
  }
}
