package io.dasddp.cli.internal.paths;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.interdiction.internal.generate.Sampler;
import io.dasddp.interdiction.internal.instance.Instance;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Paths with their origin.
 *
 * @param id how result files name the origin
 * @param description the paths in words, to follow their number
 */
public record PathSource(String id, String description, SamplePaths paths) {
  /**
   * Draws paths from the distributions that an instance's outcomes were sampled from. Stage 1 is
   * today, which is known, so it keeps the instance's data.
   */
  public static PathSource fresh(Instance instance, long count, long seed) {
    if (count < 1) {
      throw new InvalidInputException(
          "the number of paths is " + count + "; it must be at least 1");
    }
    Sampler sampler = new Sampler(instance.problem());
    Distribution first = instance.period(1).outcomes();
    SamplePaths paths =
        () -> {
          SplittableRandom random = new SplittableRandom(seed);
          Supplier<double[][]> path =
              () ->
                  IntStream.rangeClosed(1, instance.periods().size())
                      .mapToObj(
                          t ->
                              t == 1 && first.size() == 1
                                  ? first.values(0)
                                  : sampler.draw(t, random))
                      .toArray(double[][]::new);
          return Stream.generate(() -> new SamplePath(1, path.get())).limit(count).iterator();
        };
    return new PathSource("fresh", "freshly generated paths (out of sample)", paths);
  }

  /** Returns the paths in words, such as "1000 freshly generated paths". */
  public String counted(long count) {
    return count
        + " "
        + (count == 1 ? description.replaceFirst("(path|scenario)s", "$1") : description);
  }
}
