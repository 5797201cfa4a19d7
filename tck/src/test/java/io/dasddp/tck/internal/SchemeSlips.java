package io.dasddp.tck.internal;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.tck.internal.FaultySchemes.Averaging;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Schemes with slips that small, tame instances hide. */
final class SchemeSlips {
  private SchemeSlips() {}

  private static Scheme slip(Function<Outlook, Approximation> start) {
    return new FaultySchemes.Spoilt(start, Capability.NEUTRAL, Capability.ROBUST);
  }

  private static Scheme flooredAt(ToDoubleFunction<Outlook> floor) {
    return slip(
        outlook -> {
          Averaging approximation = new Averaging(outlook);
          approximation.cuts.set(
              0, new Cut(floor.applyAsDouble(outlook), new double[outlook.stateDomains().size()]));
          return approximation;
        });
  }

  private static Scheme changingCuts(BiFunction<Outlook, List<Cut>, List<Cut>> change) {
    return slip(
        outlook ->
            new Averaging(outlook) {
              @Override
              public void add(double[] state, List<Cut> made) {
                super.add(state, change.apply(outlook, made));
              }
            });
  }

  private static Scheme skippingRepeats(BiFunction<double[], List<Cut>, Object> key) {
    return slip(
        outlook ->
            new Averaging(outlook) {
              private final Set<Object> seen = new HashSet<>();

              @Override
              public void add(double[] state, List<Cut> made) {
                if (seen.add(key.apply(state, made))) {
                  super.add(state, made);
                }
              }
            });
  }

  static List<Fault> all() {
    List<Cut> pool = new ArrayList<>();
    return List.of(
        new Fault("S9", "a floor of -1e6", flooredAt(outlook -> -1e6), "above the cost-to-go"),
        new Fault("S9", "a floor of zero", flooredAt(outlook -> 0), "above the cost-to-go"),
        new Fault(
            "S9",
            "the first outcome's floor for all",
            flooredAt(outlook -> outlook.lowerBound(0)),
            "above the cost-to-go"),
        new Fault(
            "S9",
            "a ceiling of 1e9",
            slip(
                outlook ->
                    new Averaging(outlook) {
                      @Override
                      public LinearProgram formulation() {
                        return new LinearProgram(
                            super.formulation().columns().stream()
                                .map(
                                    column ->
                                        Column.continuous(
                                            column.lower(), Math.max(column.lower(), 1e9), 1))
                                .toList(),
                            List.of());
                      }
                    }),
            "is INFEASIBLE"),
        new Fault(
            "S9",
            "only the last fifty cuts kept",
            slip(
                outlook ->
                    new Averaging(outlook) {
                      @Override
                      public void add(double[] state, List<Cut> made) {
                        super.add(state, made);
                        if (cuts.size() > 50) {
                          cuts.remove(1);
                        }
                      }
                    }),
            "the rows ["),
        new Fault(
            "S10",
            "one pool of cuts in the provider",
            slip(
                outlook -> {
                  pool.clear();
                  return new Averaging(outlook) {
                    @Override
                    public void add(double[] state, List<Cut> made) {
                      super.add(state, made);
                      pool.add(cuts.get(cuts.size() - 1));
                      cuts.subList(1, cuts.size()).clear();
                      cuts.addAll(pool);
                    }
                  };
                }),
            "above the cost-to-go"),
        new Fault(
            "S9",
            "rare outcomes left out",
            changingCuts(
                (outlook, made) ->
                    IntStream.range(0, made.size())
                        .mapToObj(
                            i ->
                                outlook.reference().probability(i) > 0
                                        && outlook.reference().probability(i) < 1e-4
                                    ? new Cut(0, new double[outlook.stateDomains().size()])
                                    : made.get(i))
                        .toList()),
            "below the expectation"),
        new Fault(
            "S9",
            "small slopes dropped from rows",
            changingCuts(
                (outlook, made) ->
                    made.stream()
                        .map(
                            cut ->
                                new Cut(
                                    cut.intercept(),
                                    Arrays.stream(cut.slopes())
                                        .map(s -> Math.abs(s) < 1e-5 ? 0 : s)
                                        .toArray()))
                        .toList()),
            "above the cost-to-go"),
        new Fault(
            "S9",
            "rows count as violated from 1e-3",
            slip(
                outlook ->
                    new Averaging(outlook) {
                      @Override
                      public List<Row> violated(double[] point) {
                        return rows().stream().filter(row -> row.violation(point) > 1e-3).toList();
                      }
                    }),
            "raise the minimum only to"),
        new Fault(
            "S9",
            "a state is cut only once",
            skippingRepeats((state, made) -> Arrays.toString(state)),
            "below the expectation"),
        new Fault(
            "S9",
            "parallel cuts taken for repeats",
            skippingRepeats(
                (state, made) -> made.stream().map(cut -> Arrays.toString(cut.slopes())).toList()),
            "below the expectation"),
        new Fault(
            "S9",
            "the value reads 64 states at most",
            slip(
                outlook ->
                    new Averaging(outlook) {
                      @Override
                      public double value(double[] state) {
                        return super.value(Arrays.copyOf(Arrays.copyOf(state, 64), state.length));
                      }
                    }),
            "above the cost-to-go"));
  }
}
