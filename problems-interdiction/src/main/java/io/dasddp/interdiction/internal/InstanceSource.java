package io.dasddp.interdiction.internal;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.ModelSource;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.report.ReportSection;
import io.dasddp.interdiction.internal.formulation.Formulation;
import io.dasddp.interdiction.internal.generate.OutcomeSampler;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Quantity;
import io.dasddp.interdiction.internal.map.AttackSection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an instance offers: its model, built when it is first asked for, fresh paths and maps. */
public final class InstanceSource implements ModelSource {
  private final Instance instance;
  private final Formulation formulation;
  private @Nullable Model model;

  public InstanceSource(Instance instance, Formulation formulation) {
    this.instance = instance;
    this.formulation = formulation;
  }

  @Override
  public synchronized Model model() {
    if (model == null) {
      model = formulation.model(instance);
    }
    return model;
  }

  @Override
  public boolean hasFreshPaths() {
    return instance.problem().coordinates().stream()
        .allMatch(c -> c.quantity() instanceof Quantity.Sampled);
  }

  /** Stage 1 is today, which is known, so it keeps the instance's data. */
  @Override
  public SamplePaths freshPaths(long count, long seed) {
    if (count < 1) {
      throw new InvalidInputException(
          "the number of paths is " + count + "; it must be at least 1");
    }
    OutcomeSampler sampler = new OutcomeSampler(instance.problem());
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
    return paths.describedAs("fresh", "freshly generated paths (out of sample)");
  }

  @Override
  public List<ReportSection> reportSections() {
    return List.of(new AttackSection(instance.problem()));
  }
}
