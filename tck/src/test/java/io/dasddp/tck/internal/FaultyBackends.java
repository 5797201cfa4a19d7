package io.dasddp.tck.internal;

import io.dasddp.api.SolverException;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.milp.Solution.Status;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Broken backends: a real one with one thing spoilt. */
final class FaultyBackends {
  private FaultyBackends() {}

  private static class Spoilt extends Faulty implements MilpBackend {
    private final BiFunction<MilpModel, LinearProgram, MilpModel> spoil;

    Spoilt(BiFunction<MilpModel, LinearProgram, MilpModel> spoil, Capability... claims) {
      super(claims);
      this.spoil = spoil;
    }

    @Override
    public MilpModel load(LinearProgram program, Settings settings) {
      return spoil.apply(ChosenPlugins.of(TrainingOptions.neutral()).load(program), program);
    }

    @Override
    public String version(Settings settings) {
      return "";
    }
  }

  private static Spoilt relaxing(BiFunction<MilpModel, Limits, Solution> relax) {
    return new Spoilt(
        (real, program) ->
            new ForwardingModel(real) {
              @Override
              public Solution relax(Limits limits) {
                return relax.apply(real, limits);
              }
            });
  }

  private static Spoilt solving(
      BiFunction<MilpModel, Limits, Solution> solve, Capability... claims) {
    return new Spoilt(
        (real, program) ->
            new ForwardingModel(real) {
              @Override
              public Solution solve(Limits limits) {
                return solve.apply(real, limits);
              }
            },
        claims);
  }

  private static double[] negated(double[] numbers) {
    return Arrays.stream(numbers).map(x -> -x).toArray();
  }

  static List<Fault> all() {
    return List.of(
        new Fault("B1", "relax keeps integrality", relaxing(MilpModel::solve), "of relax is"),
        new Fault(
            "B2",
            "flipped duals",
            relaxing(
                (real, limits) -> {
                  Solution s = real.relax(limits);
                  return Solution.ofLp(
                      s.objective(), s.values(), negated(s.rowDuals()), s.reducedCosts());
                }),
            "the dual of row"),
        new Fault(
            "B2",
            "flipped reduced costs",
            relaxing(
                (real, limits) -> {
                  Solution s = real.relax(limits);
                  return Solution.ofLp(
                      s.objective(), s.values(), s.rowDuals(), negated(s.reducedCosts()));
                }),
            "the reduced cost of"),
        new Fault("B3", "an interior point", new Spoilt(Interior::new), "strictly between"),
        new Fault("B4", "solve drops integrality", solving(MilpModel::relax), "but should"),
        new Fault(
            "B5",
            "unbounded called infeasible",
            relaxing(
                (real, limits) -> {
                  Solution s = real.relax(limits);
                  return s.hasValues() ? s : Solution.infeasible();
                }),
            "should end UNBOUNDED"),
        new Fault(
            "B6",
            "an incumbent passed off as a bound",
            solving(
                (real, limits) -> {
                  Solution s = real.solve(limits);
                  return Solution.ofIncumbent(s.status(), s.objective(), s.objective(), s.values());
                }),
            "is above the optimum"),
        new Fault(
            "B7",
            "a time-out called optimal",
            solving(
                (real, limits) -> {
                  Solution s = real.solve(limits);
                  return s.hasValues()
                      ? Solution.ofIncumbent(Status.OPTIMAL, s.objective(), s.bound(), s.values())
                      : Solution.stopped(Status.OPTIMAL, s.bound());
                }),
            "solve ended OPTIMAL"),
        new Fault(
            "B8",
            "one clock for all solves",
            new Spoilt(
                (real, program) ->
                    new ForwardingModel(real) {
                      private final long loaded = System.nanoTime();

                      @Override
                      public Solution relax(Limits limits) {
                        return System.nanoTime() - loaded > 1e9 * limits.seconds()
                            ? Solution.stopped(Status.TIME_LIMIT, Double.NEGATIVE_INFINITY)
                            : real.relax(limits);
                      }
                    }),
            "never ended OPTIMAL"),
        new Fault(
            "B9",
            "a claim that it can be interrupted",
            solving(
                (real, limits) -> Solution.stopped(Status.TIME_LIMIT, 0), Capability.INTERRUPTIBLE),
            "ended TIME_LIMIT"),
        new Fault(
            "B10",
            "a flag that stays set",
            new Spoilt(
                (real, program) ->
                    new ForwardingModel(real) {
                      private volatile boolean asked;

                      @Override
                      public void interrupt() {
                        asked = true;
                      }

                      @Override
                      public Solution relax(Limits limits) {
                        return asked ? Solution.stopped(Status.INTERRUPTED, 0) : real.relax(limits);
                      }
                    }),
            "relax ended INTERRUPTED"),
        new Fault(
            "B11",
            "a zero that removes nothing",
            new Spoilt(
                (real, program) ->
                    new ForwardingModel(real) {
                      @Override
                      public void setCoefficient(int row, int column, double value) {
                        if (value != 0) {
                          real.setCoefficient(row, column, value);
                        }
                      }
                    }),
            "setCoefficient"),
        new Fault(
            "B12",
            "noise",
            relaxing(
                (real, limits) -> {
                  Solution s = real.relax(limits);
                  if (s.hasValues()) {
                    s.values()[0] += 1e-9 * Math.random();
                  }
                  return s;
                }),
            "in another"),
        new Fault(
            "B13",
            "costs negated in place",
            new Spoilt(
                (real, program) ->
                    new ForwardingModel(real) {
                      @Override
                      public void setCosts(int[] columns, double[] costs) {
                        real.setCosts(columns, costs);
                        Arrays.setAll(costs, k -> -costs[k]);
                      }
                    }),
            "became"),
        new Fault(
            "B14",
            "half of a refused call is kept",
            new Spoilt(
                (real, program) ->
                    new ForwardingModel(real) {
                      @Override
                      public void setBounds(int[] columns, double[] lower, double[] upper) {
                        if (columns.length > 1) {
                          real.setBounds(
                              Arrays.copyOf(columns, 1),
                              Arrays.copyOf(lower, 1),
                              Arrays.copyOf(upper, 1));
                        }
                        real.setBounds(columns, lower, upper);
                      }
                    }),
            "calls with bad arguments were refused"),
        new Fault(
            "B15",
            "a second close fails",
            new Spoilt(
                (real, program) ->
                    new ForwardingModel(real) {
                      @Override
                      public void close() {
                        real.relax(Limits.NONE);
                        real.close();
                      }
                    }),
            "it threw java.lang.IllegalStateException"),
        new Fault(
            "B16",
            "a model tied to its thread",
            new Spoilt(
                (real, program) ->
                    new ForwardingModel(real) {
                      private final Thread owner = Thread.currentThread();

                      @Override
                      public Solution relax(Limits limits) {
                        if (!owner.equals(Thread.currentThread())) {
                          throw new SolverException("wrong thread");
                        }
                        return real.relax(limits);
                      }
                    }),
            "wrong thread"),
        new Fault("B17", "no version", new Spoilt((real, program) -> real), "blank"));
  }

  /** Spreads a program's one equality evenly over its columns. */
  private static final class Interior extends ForwardingModel {
    private final Row row;

    Interior(MilpModel real, LinearProgram program) {
      super(real);
      row = program.rows().get(0);
    }

    @Override
    public Solution relax(Limits limits) {
      double[] point = new double[row.size()];
      Arrays.fill(
          point, row.upper() / IntStream.range(0, row.size()).mapToDouble(row::coefficient).sum());
      return Solution.ofLp(0, point, new double[1], new double[point.length]);
    }
  }
}
