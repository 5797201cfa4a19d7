package io.dasddp.tck.internal;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.spi.Kind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Ambiguity sets with slips that small, tame instances hide. */
final class SetSlips {
  private SetSlips() {}

  private static Oracle shipped(String id, Distribution reference) {
    AmbiguitySet set = Shipped.CATALOG.named(Kind.AMBIGUITY, id);
    return set.around(reference, Settings.defaults(set));
  }

  private static class Slip extends Faulty implements AmbiguitySet {
    private final Function<Distribution, Oracle> around;

    Slip(Function<Distribution, Oracle> around, Capability... claims) {
      super(claims);
      this.around = around;
    }

    @Override
    public Oracle around(Distribution reference, Settings settings) {
      return around.apply(reference);
    }
  }

  private static Slip transport(Function<Distribution, Oracle> around) {
    return new Slip(around) {
      @Override
      public Optional<Norm> transportNorm(Settings settings) {
        return Optional.of(Norm.L1);
      }
    };
  }

  /** Total variation, which sees the values only after a change. */
  private static Slip seeing(UnaryOperator<double[]> change) {
    return new Slip(q -> (v, r) -> shipped("total-variation", q).maximize(change.apply(v), r));
  }

  private static Slip movingOutcomes(UnaryOperator<double[]> change) {
    return transport(
        q ->
            shipped(
                "wasserstein",
                new Distribution(
                    q.names(),
                    q.probabilities(),
                    IntStream.range(0, q.size())
                        .mapToObj(q::values)
                        .map(change)
                        .toArray(double[][]::new))));
  }

  private static Distribution reweighted(Distribution q, DoubleUnaryOperator change) {
    double[] p = each(q.probabilities(), change);
    double total = Arrays.stream(p).sum();
    return new Distribution(
        q.names(),
        each(p, x -> x / total),
        IntStream.range(0, q.size()).mapToObj(q::values).toArray(double[][]::new));
  }

  private static double[] each(double[] numbers, DoubleUnaryOperator change) {
    return Arrays.stream(numbers).map(change).toArray();
  }

  /** Moves a share of the mass to the outcome that it takes for the best. */
  private static Slip mixing(ToIntFunction<double[]> best) {
    return new Slip(
        q ->
            (v, r) -> {
              double share = Math.min(1, r);
              double[] p = each(q.probabilities(), x -> (1 - share) * x);
              p[best.applyAsInt(v)] += share;
              return p;
            });
  }

  private static int highest(double[] values, double start) {
    int best = 0;
    double top = start;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > top) {
        best = i;
        top = values[i];
      }
    }
    return best;
  }

  private static Slip remembering(BiFunction<double[], Double, Object> key) {
    return new Slip(
        q -> {
          Map<Object, double[]> known = new ConcurrentHashMap<>();
          return (v, r) ->
              known
                  .computeIfAbsent(
                      key.apply(v, r), k -> shipped("total-variation", q).maximize(v, r))
                  .clone();
        });
  }

  private record Described(Oracle oracle, Function<Double, Optional<Polyhedron>> rows)
      implements Oracle {
    @Override
    public double[] maximize(double[] values, double radius) {
      return oracle.maximize(values, radius);
    }

    @Override
    public Optional<Polyhedron> polyhedron(double radius) {
      return rows.apply(radius);
    }
  }

  static List<Fault> all() {
    AtomicReference<Distribution> kept = new AtomicReference<>();
    return List.of(
        new Fault(
            "A11",
            "the reference kept in the provider",
            new Slip(
                q -> {
                  kept.set(q);
                  return (v, r) -> shipped("total-variation", kept.get()).maximize(v, r);
                }),
            "oracles in use"),
        new Fault(
            "A3",
            "outcomes ordered by their names",
            seeing(
                v ->
                    IntStream.range(0, v.length)
                        .boxed()
                        .sorted(Comparator.comparing(i -> "p" + i))
                        .mapToDouble(i -> v[i])
                        .toArray()),
            "but the member"),
        new Fault(
            "A3",
            "small probabilities dropped",
            new Slip(q -> shipped("kl", reweighted(q, p -> p < 1e-4 ? 0 : p))),
            "but the member"),
        new Fault(
            "A10",
            "values held as floats",
            seeing(v -> each(v, x -> (float) x)),
            "rescaled and shifted"),
        new Fault(
            "A3",
            "a search that starts from -1e9",
            mixing(v -> highest(v, -1e9)),
            "but the member"),
        new Fault(
            "A3",
            "a search that starts from Double.MIN_VALUE",
            mixing(v -> highest(v, Double.MIN_VALUE)),
            "but the member"),
        new Fault(
            "A3",
            "an outcome's position in a byte",
            mixing(v -> highest(v, Double.NEGATIVE_INFINITY) & 0xff),
            "but the member"),
        new Fault(
            "A11",
            "answers remembered by the array's identity",
            remembering((v, r) -> List.of(v, r)),
            "oracles in use"),
        new Fault(
            "A11",
            "answers remembered without the radius",
            remembering((v, r) -> Arrays.toString(v)),
            "oracles in use"),
        new Fault(
            "A1",
            "a buffer for 100 outcomes",
            seeing(
                v -> {
                  double[] buffer = new double[100];
                  System.arraycopy(v, 0, buffer, 0, v.length);
                  return Arrays.copyOf(buffer, v.length);
                }),
            "ArrayIndexOutOfBounds"),
        new Fault(
            "A9",
            "distances in three coordinates only",
            movingOutcomes(
                u -> IntStream.range(0, u.length).mapToDouble(k -> k < 3 ? u[k] : 0).toArray()),
            "outside the Wasserstein ball"),
        new Fault(
            "A9",
            "outcomes taken as whole numbers",
            movingOutcomes(u -> each(u, x -> (double) (long) x)),
            "outside the Wasserstein ball"),
        new Fault(
            "A9",
            "outcomes taken as positive",
            movingOutcomes(u -> each(u, Math::abs)),
            "outside the Wasserstein ball"),
        new Fault(
            "A9",
            "a small radius taken for zero",
            transport(q -> (v, r) -> shipped("wasserstein", q).maximize(v, r < 1e-4 ? 0 : r)),
            "the Wasserstein ball holds"),
        new Fault(
            "A7",
            "a polyhedron without the rare outcomes",
            new Slip(
                q ->
                    new Described(
                        shipped("total-variation", q),
                        shipped("total-variation", reweighted(q, p -> p < 1e-3 ? 0 : p))
                            ::polyhedron),
                Capability.POLYHEDRAL),
            "outside the polyhedron"),
        new Fault(
            "A7",
            "the first polyhedron kept for every radius",
            new Slip(
                q -> {
                  Oracle real = shipped("total-variation", q);
                  AtomicReference<Optional<Polyhedron>> first = new AtomicReference<>();
                  return new Described(
                      real, r -> first.updateAndGet(old -> old == null ? real.polyhedron(r) : old));
                },
                Capability.POLYHEDRAL),
            "outside the polyhedron"));
  }
}
