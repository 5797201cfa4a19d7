package io.dasddp.tck.internal;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.milp.Solution.Status;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.spi.Kind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Backends with slips that small, tame instances hide. */
final class BackendSlips {
  private static final DoubleUnaryOperator SAME = DoubleUnaryOperator.identity();
  private static final ThreadLocal<MilpModel> CURRENT = new ThreadLocal<>();

  private BackendSlips() {}

  private static final class Slip extends Faulty implements MilpBackend {
    private final Function<LinearProgram, MilpModel> load;

    Slip(Function<LinearProgram, MilpModel> load) {
      super(Capability.INTERRUPTIBLE);
      this.load = load;
    }

    @Override
    public MilpModel load(LinearProgram program, Settings settings) {
      return load.apply(program);
    }

    @Override
    public String version(Settings settings) {
      return "1";
    }
  }

  private static MilpModel real(LinearProgram program) {
    MilpBackend highs = Shipped.CATALOG.named(Kind.SOLVER, "highs");
    return highs.load(program, Settings.defaults(highs));
  }

  /**
   * Changes the bounds, and the costs and coefficients, of a program on their way to the solver.
   */
  private static Slip loading(DoubleUnaryOperator bound, DoubleUnaryOperator factor) {
    return new Slip(
        program ->
            real(
                new LinearProgram(
                    program.columns().stream()
                        .map(
                            c ->
                                new Column(
                                    bound.applyAsDouble(c.lower()),
                                    bound.applyAsDouble(c.upper()),
                                    factor.applyAsDouble(c.cost()),
                                    c.integer()))
                        .toList(),
                    program.rows().stream()
                        .map(
                            row -> {
                              Row.Builder copy = Row.builder();
                              IntStream.range(0, row.size())
                                  .forEach(
                                      k ->
                                          copy.add(
                                              row.column(k),
                                              factor.applyAsDouble(row.coefficient(k))));
                              return copy.between(
                                  bound.applyAsDouble(row.lower()),
                                  bound.applyAsDouble(row.upper()));
                            })
                        .toList())));
  }

  private static Slip calling(
      BiFunction<MilpModel, Limits, Solution> relax,
      BiFunction<MilpModel, Limits, Solution> solve) {
    return new Slip(
        program -> {
          MilpModel real = real(program);
          return new ForwardingModel(real) {
            @Override
            public Solution relax(Limits limits) {
              return relax.apply(real, limits);
            }

            @Override
            public Solution solve(Limits limits) {
              return solve.apply(real, limits);
            }
          };
        });
  }

  private static Solution withValues(Solution s, UnaryOperator<double[]> change) {
    if (s.hasValues()) {
      System.arraycopy(change.apply(s.values()), 0, s.values(), 0, s.values().length);
    }
    return s;
  }

  private static double printed(double x) {
    return Double.parseDouble(String.format(Locale.ROOT, "%.6g", x));
  }

  static List<Fault> all() {

    return List.of(
        new Fault(
            "B18",
            "1e9 taken for infinity",
            loading(x -> Math.abs(x) >= 1e9 ? x * Double.POSITIVE_INFINITY : x, SAME),
            "ended UNBOUNDED"),
        new Fault(
            "B18",
            "infinity written as 1e9",
            loading(x -> Math.max(-1e9, Math.min(1e9, x)), SAME),
            "after relax, c0"),
        new Fault(
            "B18",
            "numbers passed as floats",
            loading(x -> (float) x, x -> (float) x),
            "after relax, c0"),
        new Fault(
            "B18",
            "a model file with six digits",
            loading(BackendSlips::printed, BackendSlips::printed),
            "after relax, c0"),
        new Fault(
            "B18",
            "small coefficients dropped",
            loading(SAME, x -> Math.abs(x) < 1e-5 ? 0 : x),
            "after relax, c0"),
        new Fault(
            "B18",
            "large bounds of an update taken for infinity",
            new Slip(
                program ->
                    new ForwardingModel(real(program)) {
                      @Override
                      public void setRowBounds(int[] rows, double[] lower, double[] upper) {
                        super.setRowBounds(
                            rows,
                            lower,
                            Arrays.stream(upper)
                                .map(x -> x > 1e6 ? Double.POSITIVE_INFINITY : x)
                                .toArray());
                      }
                    }),
            "ended UNBOUNDED"),
        new Fault(
            "B19",
            "values read back in the order of their names",
            calling(
                (real, limits) ->
                    withValues(
                        real.relax(limits),
                        x ->
                            IntStream.range(0, x.length)
                                .boxed()
                                .sorted(Comparator.comparing(j -> "x" + j))
                                .mapToDouble(j -> x[j])
                                .toArray()),
                MilpModel::solve),
            "breaks the bounds"),
        new Fault(
            "B18",
            "values read back with four decimals",
            calling(
                MilpModel::relax,
                (real, limits) ->
                    withValues(
                        real.solve(limits),
                        x -> Arrays.stream(x).map(v -> Math.rint(v * 1e4) / 1e4).toArray())),
            "after solve, c0"),
        new Fault(
            "B6",
            "the solver's default gap",
            calling(
                MilpModel::relax,
                (real, limits) ->
                    real.solve(new Limits(limits.seconds(), Math.max(1e-4, limits.gap())))),
            "the gap asked for"),
        new Fault(
            "B21",
            "no time limit on an LP",
            calling((real, limits) -> real.relax(Limits.NONE), MilpModel::solve),
            "had not ended"),
        new Fault(
            "B6",
            "no limits on a MILP",
            calling(MilpModel::relax, (real, limits) -> real.solve(Limits.NONE)),
            "had not ended"),
        new Fault(
            "B21",
            "a stopped LP's bound left at zero",
            calling(
                (real, limits) -> {
                  Solution s = real.relax(limits);
                  return s.status() == Status.TIME_LIMIT
                      ? Solution.stopped(Status.TIME_LIMIT, 0)
                      : s;
                },
                MilpModel::solve),
            "above the optimum"),
        new Fault(
            "B21",
            "a stopped LP called infeasible",
            calling(
                (real, limits) -> {
                  Solution s = real.relax(limits);
                  return s.status() == Status.TIME_LIMIT ? Solution.infeasible() : s;
                },
                MilpModel::solve),
            "ended INFEASIBLE"),
        new Fault(
            "B20",
            "one workspace for each thread",
            new Slip(
                program -> {
                  MilpModel own = real(program);
                  CURRENT.set(own);
                  return new ForwardingModel(own) {
                    @Override
                    public Solution relax(Limits limits) {
                      return Objects.requireNonNullElse(CURRENT.get(), own).relax(limits);
                    }
                  };
                }),
            "the bound of relax"));
  }
}
