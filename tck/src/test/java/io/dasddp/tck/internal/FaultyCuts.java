package io.dasddp.tck.internal;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.spi.Kind;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Broken cut families. */
public final class FaultyCuts {
  private FaultyCuts() {}

  static class Spoilt extends Faulty implements CutFamily {
    private final CutGenerator generator;

    Spoilt(CutGenerator generator, Capability... claims) {
      super(claims);
      this.generator = generator;
    }

    @Override
    public CutGenerator generator(Settings settings) {
      return generator;
    }
  }

  /** Benders cuts that claim to be tight. */
  public static final class Boastful extends Spoilt {
    public Boastful() {
      super(Subproblem::tangent, Capability.TIGHT);
    }
  }

  /** Starts each run by forgetting the floor, which the next cut then looks up. */
  private static final class Forgetful extends Faulty implements CutFamily {
    private Double floor;

    @Override
    public CutGenerator generator(Settings settings) {
      floor = null;
      return (sub, state) -> {
        floor = floor == null ? sub.lowerBound() : floor;
        return Optional.of(new Cut(floor, new double[state.length]));
      };
    }
  }

  static List<Fault> all() {
    CutFamily integer = Shipped.CATALOG.named(Kind.CUTS, "integer");
    AtomicReference<Subproblem> shared = new AtomicReference<>();
    return List.of(
        new Fault(
            "C1",
            "LP slopes through the MILP's value",
            new Spoilt(
                (sub, state) -> {
                  double value = sub.value(state);
                  return sub.tangent(state)
                      .filter(cut -> Double.isFinite(value))
                      .map(cut -> Cut.through(state, value, cut.slopes()));
                }),
            "above the value"),
        new Fault(
            "C2",
            "integer cuts for any state",
            new Spoilt(integer.generator(Settings.defaults(integer))),
            "above the value"),
        new Fault("C3", "Benders cuts called tight", new Boastful(), "at its own state"),
        new Fault(
            "C4",
            "it gives up at the origin",
            new Spoilt((sub, state) -> sub.tangent(state).filter(cut -> state[0] > 0)),
            "there is no cut"),
        new Fault(
            "C5",
            "an incumbent as the intercept",
            new Spoilt(
                (sub, state) ->
                    sub.tangent(state)
                        .map(cut -> new Cut(sub.price(cut.slopes()).objective(), cut.slopes()))),
            "above the value"),
        new Fault(
            "C6",
            "the state nudged in place",
            new Spoilt(
                (sub, state) -> {
                  state[0] += 1e-4;
                  return sub.tangent(state);
                }),
            "became"),
        new Fault(
            "C6",
            "a leaked model",
            new Spoilt(
                (sub, state) -> {
                  sub.load(new LinearProgram(List.of(Column.continuous(0, 1, 1)), List.of()))
                      .relax(Limits.NONE);
                  return sub.tangent(state);
                }),
            "still open"),
        new Fault(
            "C7",
            "a swallowed exception",
            new Spoilt(
                (sub, state) -> {
                  try {
                    return sub.tangent(state);
                  } catch (RuntimeException e) {
                    return Optional.empty();
                  }
                }),
            "the generator returned"),
        new Fault(
            "C8",
            "the subproblem kept in a field",
            new Spoilt(
                (sub, state) -> {
                  shared.set(sub);
                  Faulty.pause();
                  return sub == shared.get()
                      ? sub.tangent(state)
                      : Optional.of(new Cut(1e6, new double[state.length]));
                }),
            "threads at once"),
        new Fault(
            "C11", "the run's floor kept in the provider", new Forgetful(), "above the value"),
        new Fault("C9", "Benders cuts called tight", new Boastful(), "when training ended"));
  }
}
