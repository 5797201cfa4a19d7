package io.dasddp.tck.internal;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.tck.internal.reference.Enumerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Broken schemes. */
public final class FaultySchemes {
  private FaultySchemes() {}

  static class Spoilt extends Faulty implements Scheme {
    private final Function<Outlook, Approximation> start;

    Spoilt(Function<Outlook, Approximation> start, Capability... claims) {
      super(claims);
      this.start = start;
    }

    @Override
    public Approximation start(Outlook outlook, Settings settings) {
      return start.apply(outlook);
    }
  }

  /** Weights the cuts by the best distribution, which is valid only for the worst. */
  public static final class BestCase extends Spoilt {
    public BestCase() {
      super(Averaging::new, Capability.RECEPTIVE, Capability.NEEDS_BINARY_STATES);
    }
  }

  /**
   * Averages cuts under the attitude's distribution: right for neutral and robust at a fixed
   * radius.
   */
  static class Averaging implements Approximation {
    private final Outlook outlook;
    private final int size;
    final List<Cut> cuts = new ArrayList<>();

    Averaging(Outlook outlook) {
      this.outlook = outlook;
      size = outlook.stateDomains().size();
      cuts.add(
          new Cut(
              IntStream.range(0, outlook.reference().size())
                  .mapToDouble(outlook::lowerBound)
                  .min()
                  .orElseThrow(),
              new double[size]));
    }

    @Override
    public LinearProgram formulation() {
      return new LinearProgram(
          Collections.nCopies(
              size + 1, Column.continuous(cuts.get(0).intercept(), Double.POSITIVE_INFINITY, 1)),
          List.of());
    }

    @Override
    public void add(double[] state, List<Cut> made) {
      double[] heights = made.stream().mapToDouble(cut -> cut.at(state)).toArray();
      double[] p = outlook.distribution(heights, state);
      double[] slopes = new double[size];
      Arrays.setAll(
          slopes, j -> Enumerator.dot(p, made.stream().mapToDouble(cut -> cut.slope(j)).toArray()));
      cuts.add(Cut.through(state, Enumerator.dot(p, heights), slopes));
    }

    @Override
    public List<Row> rows() {
      return cuts.stream().map(this::row).toList();
    }

    private Row row(Cut cut) {
      Row.Builder row = Row.builder().add(size, 1);
      IntStream.range(0, size).forEach(j -> row.add(j, -cut.slope(j)));
      return row.atLeast(cut.intercept());
    }

    @Override
    public List<Row> violated(double[] point) {
      return rows().stream().filter(row -> row.violation(point) > 1e-7).toList();
    }

    @Override
    public double value(double[] state) {
      return cuts.stream().mapToDouble(cut -> cut.at(state)).max().orElseThrow();
    }
  }

  private static Spoilt robust(Function<Outlook, Approximation> start) {
    return new Spoilt(start, Capability.ROBUST);
  }

  static List<Fault> all() {
    return List.of(
        new Fault(
            "S1",
            "receptive cuts weighted by the best-case distribution",
            new BestCase(),
            "above the cost-to-go"),
        new Fault("S1", "no attitude", new Spoilt(Averaging::new), "it declares none"),
        new Fault(
            "S2",
            "lowered cuts",
            robust(
                outlook ->
                    new Averaging(outlook) {
                      @Override
                      public void add(double[] state, List<Cut> made) {
                        super.add(
                            state,
                            made.stream()
                                .map(cut -> new Cut(cut.intercept() - 0.01, cut.slopes()))
                                .toList());
                      }
                    }),
            "below the expectation"),
        new Fault(
            "S3",
            "only the newest cut counts",
            robust(
                outlook ->
                    new Averaging(outlook) {
                      @Override
                      public double value(double[] state) {
                        return cuts.get(cuts.size() - 1).at(state);
                      }
                    }),
            "the value fell"),
        new Fault(
            "S4",
            "nothing is ever violated",
            robust(
                outlook ->
                    new Averaging(outlook) {
                      @Override
                      public List<Row> violated(double[] point) {
                        return List.of();
                      }
                    }),
            "raise the minimum only to"),
        new Fault(
            "S5",
            "each row is handed out once",
            robust(
                outlook ->
                    new Averaging(outlook) {
                      private final Set<Row> seen = ConcurrentHashMap.newKeySet();

                      @Override
                      public List<Row> violated(double[] point) {
                        return super.violated(point).stream().filter(seen::add).toList();
                      }
                    }),
            "and then"),
        new Fault(
            "S6",
            "the radius taken as fixed",
            new Spoilt(Averaging::new, Capability.ROBUST, Capability.STATE_DEPENDENT_RADIUS),
            "above the cost-to-go"),
        new Fault(
            "S7",
            "a crash without a polyhedron",
            new Careless(),
            "threw java.util.NoSuchElementException"),
        new Fault(
            "S8",
            "receptive cuts weighted by the best-case distribution",
            new BestCase(),
            "attitude: RECEPTIVE"));
  }

  /** Takes for granted that there is a polyhedron. */
  public static final class Careless extends Spoilt {
    public Careless() {
      super(
          outlook ->
              outlook.oracle().polyhedron(0).map(set -> new Averaging(outlook)).orElseThrow(),
          Capability.ROBUST,
          Capability.NEEDS_POLYHEDRON);
    }
  }
}
