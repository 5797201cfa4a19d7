package io.dasddp.api.policy;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Stage;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;

/** Every path of a model, with the last stage's outcome changing fastest. */
final class AllPaths implements SamplePaths {
  private static final double MOST = 1e9;

  private final List<Distribution> distributions;
  private final long count;

  AllPaths(Model model) {
    distributions = model.stages().stream().map(Stage::distribution).toList();
    double paths =
        distributions.stream().mapToDouble(Distribution::size).reduce(1, (a, b) -> a * b);
    if (paths > MOST) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "the model has %.3g paths, more than the billion that can be listed; sample some instead",
              paths));
    }
    count = (long) paths;
  }

  @Override
  public boolean exhaustive() {
    return true;
  }

  @Override
  public Iterator<SamplePath> iterator() {
    return LongStream.range(0, count)
        .mapToObj(this::path)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .iterator();
  }

  private Optional<SamplePath> path(long index) {
    double[][] values = new double[distributions.size()][];
    double weight = 1;
    long rest = index;
    for (int t = values.length - 1; t >= 0; t--) {
      Distribution distribution = distributions.get(t);
      int outcome = (int) (rest % distribution.size());
      rest /= distribution.size();
      values[t] = distribution.values(outcome);
      weight *= distribution.probability(outcome);
    }
    return weight > 0 ? Optional.of(new SamplePath(weight, values)) : Optional.empty();
  }
}
