package io.dasddp.tck.internal;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.spi.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Broken ambiguity sets, most of them spoilt total-variation balls. */
final class FaultySets {
  private FaultySets() {}

  private static class Spoilt extends Faulty implements AmbiguitySet {
    private final String base;
    private final BiFunction<Oracle, Distribution, Oracle> spoil;

    Spoilt(String base, BiFunction<Oracle, Distribution, Oracle> spoil, Capability... claims) {
      super(claims);
      this.base = base;
      this.spoil = spoil;
    }

    Spoilt(UnaryOperator<Oracle> spoil, Capability... claims) {
      this("total-variation", (oracle, reference) -> spoil.apply(oracle), claims);
    }

    Spoilt(Capability... claims) {
      this(oracle -> oracle, claims);
    }

    @Override
    public Oracle around(Distribution reference, Settings settings) {
      AmbiguitySet set = Shipped.CATALOG.named(Kind.AMBIGUITY, base);
      return spoil.apply(set.around(reference, Settings.defaults(set)), reference);
    }
  }

  private record Misdescribed(Oracle oracle, double factor) implements Oracle {
    @Override
    public double[] maximize(double[] values, double radius) {
      return oracle.maximize(values, radius);
    }

    @Override
    public Optional<Polyhedron> polyhedron(double radius) {
      return oracle.polyhedron(factor * radius);
    }
  }

  static List<Fault> all() {
    return List.of(
        new Fault(
            "P1",
            "a space in the id",
            new Spoilt() {
              @Override
              public String id() {
                return "my set";
              }
            },
            "the id is 'my set'"),
        new Fault(
            "P2",
            "one key twice",
            new Spoilt() {
              @Override
              public List<Setting<?>> settings() {
                return List.of(
                    Setting.flag("fast", "one", true), Setting.flag("fast", "two", true));
              }
            },
            "'fast' is listed twice"),
        new Fault(
            "P3", "a cut family's capability", new Spoilt(Capability.TIGHT), "it declares TIGHT"),
        new Fault("P4", "a private class", new Spoilt(), "is not public"),
        new Fault(
            "A1",
            "lost mass",
            new Spoilt(
                o -> (v, r) -> Arrays.stream(o.maximize(v, r)).map(p -> 0.999 * p).toArray()),
            "the sum of the probabilities"),
        new Fault(
            "A1",
            "a crash",
            new Spoilt(o -> (v, r) -> o.maximize(Arrays.copyOf(v, 1), r)),
            "it threw java.lang.ArrayIndexOutOfBoundsException"),
        new Fault(
            "A2",
            "values sorted in place",
            new Spoilt(
                o ->
                    (v, r) -> {
                      double[] p = o.maximize(v, r);
                      Arrays.sort(v);
                      return p;
                    }),
            "the values became"),
        new Fault(
            "A2",
            "one array for every result",
            new Spoilt(
                "cvar",
                (o, q) -> {
                  double[] shared = new double[q.size()];
                  return (v, r) -> {
                    System.arraycopy(o.maximize(v, r), 0, shared, 0, v.length);
                    return shared;
                  };
                }),
            "after the caller overwrote"),
        new Fault(
            "A3",
            "it minimises",
            new Spoilt(o -> (v, r) -> o.maximize(Arrays.stream(v).map(x -> -x).toArray(), r)),
            "but the member"),
        new Fault(
            "A3",
            "an absolute tolerance",
            new Spoilt(
                o ->
                    (v, r) ->
                        o.maximize(Arrays.stream(v).map(x -> Math.rint(x * 1e3)).toArray(), r)),
            "but the member"),
        new Fault(
            "A4",
            "it shrinks",
            new Spoilt(o -> (v, r) -> o.maximize(v, r > 1 ? 0 : r)),
            "at radius"),
        new Fault(
            "A5",
            "a shared buffer",
            new Spoilt(
                "cvar",
                (o, q) -> {
                  double[] buffer = new double[q.size()];
                  return (v, r) -> {
                    System.arraycopy(v, 0, buffer, 0, v.length);
                    LockSupport.parkNanos(50_000);
                    return o.maximize(buffer.clone(), r);
                  };
                }),
            "threads at once"),
        new Fault("A6", "an undeclared polyhedron", new Spoilt(), "POLYHEDRAL is not declared"),
        new Fault(
            "A6",
            "a missing polyhedron",
            new Spoilt("kl", (o, q) -> o, Capability.POLYHEDRAL),
            "there is no polyhedron"),
        new Fault(
            "A7",
            "too large a polyhedron",
            new Spoilt(o -> new Misdescribed(o, 2), Capability.POLYHEDRAL),
            "but the polyhedron holds"),
        new Fault(
            "A7",
            "too small a polyhedron",
            new Spoilt(o -> new Misdescribed(o, 0.5), Capability.POLYHEDRAL),
            "outside the polyhedron"),
        new Fault(
            "A8",
            "CVaR claims convexity",
            new Spoilt(
                "cvar",
                (o, q) -> (v, r) -> o.maximize(v, Math.min(r, 0.99)),
                Capability.CONVEX_IN_RADIUS),
            "below its mean"),
        new Fault(
            "A9",
            "the wrong norm",
            new Spoilt("wasserstein", (o, q) -> o) {
              @Override
              public Optional<Norm> transportNorm(Settings settings) {
                return Optional.of(Norm.L2);
              }
            },
            "the Wasserstein ball holds"));
  }
}
