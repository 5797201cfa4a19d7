package io.dasddp.tck.internal;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.model.Domain;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Cut families with slips that small, tame instances hide. */
final class CutSlips {
  private CutSlips() {}

  private static final class Slip extends Faulty implements CutFamily {
    private final Supplier<CutGenerator> generators;

    Slip(Supplier<CutGenerator> generators, Capability... claims) {
      super(claims);
      this.generators = generators;
    }

    @Override
    public CutGenerator generator(Settings settings) {
      return generators.get();
    }
  }

  private static Slip exact(Supplier<CutGenerator> generators) {
    return new Slip(generators, Capability.TIGHT, Capability.NEEDS_BINARY_STATES);
  }

  /** Returns the integer optimality cut that falls by some amount with each flip. */
  private static Optional<Cut> spike(double[] state, double value, double fall) {
    return Double.isInfinite(value)
        ? Optional.empty()
        : Optional.of(
            Cut.through(
                state, value, Arrays.stream(state).map(x -> x > 0.5 ? fall : -fall).toArray()));
  }

  private static Optional<Cut> spike(Subproblem sub, double[] state, double value) {
    return spike(state, value, value - sub.lowerBound());
  }

  private static Slip remembering(BiFunction<Subproblem, double[], Object> key) {
    return exact(
        () -> {
          Map<Object, Double> values = new ConcurrentHashMap<>();
          return (sub, state) ->
              spike(
                  sub, state, values.computeIfAbsent(key.apply(sub, state), k -> sub.value(state)));
        });
  }

  private static long packed(double[] state) {
    long bits = 0;
    for (int j = 0; j < state.length; j++) {
      bits |= (long) state[j] << j;
    }
    return bits;
  }

  private static Slip changingTangents(UnaryOperator<Cut> change) {
    return new Slip(() -> (sub, state) -> sub.tangent(state).map(change));
  }

  private static Slip changingSlopes(DoubleUnaryOperator change) {
    return changingTangents(
        cut -> new Cut(cut.intercept(), Arrays.stream(cut.slopes()).map(change).toArray()));
  }

  static List<Fault> all() {
    return List.of(
        new Fault(
            "C10",
            "integer states taken for binary",
            new Slip(
                () ->
                    (sub, state) ->
                        sub.stateDomains().stream().allMatch(Domain::integer)
                            ? spike(sub, state, sub.value(state))
                            : sub.tangent(state)),
            "above the value"),
        new Fault(
            "C10",
            "only the first state's domain looked at",
            new Slip(
                () ->
                    (sub, state) ->
                        sub.stateDomains().get(0).isBinary()
                            ? spike(sub, state, sub.value(state))
                            : sub.tangent(state)),
            "above the value"),
        new Fault(
            "C10",
            "a big M of a million",
            exact(() -> (sub, state) -> spike(state, sub.value(state), 1e6)),
            "above the value"),
        new Fault(
            "C10",
            "costs taken as positive",
            exact(() -> (sub, state) -> spike(state, sub.value(state), sub.value(state))),
            "above the value"),
        new Fault(
            "C10",
            "states packed into an int",
            remembering((sub, state) -> List.of(sub, (int) packed(state))),
            "at its own state"),
        new Fault(
            "C10",
            "states packed into a long",
            remembering((sub, state) -> List.of(sub, packed(state))),
            "at its own state"),
        new Fault(
            "C10",
            "values remembered without the outcome",
            remembering((sub, state) -> Arrays.toString(state)),
            "at its own state"),
        new Fault(
            "C10",
            "the state's array kept as a key",
            remembering((sub, state) -> List.of(sub, state)),
            "at its own state"),
        new Fault(
            "C10",
            "a large value taken for infeasible",
            exact(
                () ->
                    (sub, state) ->
                        sub.value(state) > 1e9
                            ? Optional.empty()
                            : spike(sub, state, sub.value(state))),
            "there is no cut"),
        new Fault(
            "C10",
            "values rounded up as if costs were whole",
            exact(() -> (sub, state) -> spike(sub, state, Math.ceil(sub.value(state) - 1e-6))),
            "above the value"),
        new Fault(
            "C10",
            "slopes rounded to six places",
            changingSlopes(s -> Math.rint(s * 1e6) / 1e6),
            "above the value"),
        new Fault(
            "C10",
            "small slopes dropped",
            changingSlopes(s -> Math.abs(s) < 1e-5 ? 0 : s),
            "above the value"),
        new Fault(
            "C10",
            "steep slopes clipped",
            changingSlopes(s -> Math.max(-1e7, Math.min(1e7, s))),
            "above the value"),
        new Fault(
            "C10",
            "states taken as at least -1",
            changingTangents(
                cut ->
                    new Cut(
                        cut.intercept() - Arrays.stream(cut.slopes()).filter(s -> s > 0).sum(),
                        Arrays.stream(cut.slopes()).map(s -> Math.min(0, s)).toArray())),
            "above the value"));
  }
}
