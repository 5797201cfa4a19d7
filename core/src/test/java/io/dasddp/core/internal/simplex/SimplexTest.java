package io.dasddp.core.internal.simplex;

import static io.dasddp.core.internal.simplex.CheckedProgram.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Row;
import io.dasddp.core.internal.simplex.Simplex.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class SimplexTest {
  @Nested
  class OnADenseTableau extends Cases {
    OnADenseTableau() {
      super(Integer.MAX_VALUE);
    }
  }

  @Nested
  class OnSparseFactors extends Cases {
    OnSparseFactors() {
      super(-1);
    }
  }

  abstract static class Cases {
    private final int mostDense;

    Cases(int mostDense) {
      this.mostDense = mostDense;
    }

    @Test
    void dualsAreRatesOfChangeAndZeroForSlackRows() {
      CheckedProgram program = program(nonNegative(2, 3));
      program.add(sum(1, 1).atLeast(4));
      program.add(sum(1, 0).atMost(1));
      program.add(sum(1, 2).atMost(100));

      assertThat(program.solve()).isEqualTo(Outcome.OPTIMAL);
      assertThat(program.simplex.values()).startsWith(1, 3);
      assertThat(program.simplex.duals()).startsWith(3, -1, 0);
    }

    @Test
    void solvesWithoutRowsOrColumns() {
      CheckedProgram boxed = program(List.of(Column.continuous(-1, 2, -1)));
      assertThat(boxed.solve()).isEqualTo(Outcome.OPTIMAL);
      assertThat(boxed.objective()).isEqualTo(-2);

      CheckedProgram empty = program(List.of());
      assertThat(empty.solve()).isEqualTo(Outcome.OPTIMAL);
      empty.add(sum().atLeast(1));
      assertThat(empty.solve()).isEqualTo(Outcome.INFEASIBLE);
    }

    @Test
    void staysUsableAfterAnUnboundedProgram() {
      CheckedProgram program = program(nonNegative(-1, 0));
      program.add(sum(1, -1).atMost(1));
      assertThat(program.solve()).isEqualTo(Outcome.GAVE_UP);

      program.setBounds(1, 0, 5);
      assertThat(program.solve()).isEqualTo(Outcome.OPTIMAL);
      assertThat(program.objective()).isEqualTo(-6);
    }

    @Test
    void escapesBealesCycle() {
      CheckedProgram program = program(nonNegative(-0.75, 150, -0.02, 6));
      program.add(sum(0.25, -60, -0.04, 9).atMost(0));
      program.add(sum(0.5, -90, -0.02, 3).atMost(0));
      program.add(sum(0, 0, 1, 0).atMost(1));

      assertThat(program.solve()).isEqualTo(Outcome.OPTIMAL);
      assertThat(program.objective()).isCloseTo(-0.05, within(1e-14));
    }

    @Test
    void repairsABasisThatANewRowMakesSingular() {
      CheckedProgram program = program(nonNegative(1, 1));
      program.add(sum(2, 1).atLeast(3));
      program.add(sum(1, 2).atLeast(3));
      program.solve();

      program.replace(1, sum(2, 1).atLeast(0));
      assertThat(program.solve()).isEqualTo(Outcome.OPTIMAL);
      assertThat(program.objective()).isCloseTo(1.5, within(1e-14));
    }

    @Test
    void aCutoffEndsTheSolveEarlyWithAProof() {
      CheckedProgram whole = minimumCut(4);
      whole.solve();
      CheckedProgram program = whole.copy();
      double cutoff = whole.objective() / 2;

      assertThat(program.simplex.solve(cutoff, Long.MAX_VALUE)).isEqualTo(Outcome.CUT_OFF);
      assertThat(program.dualBound(1)).isBetween(cutoff, whole.objective());
      assertThat(program.simplex.work()).isLessThan(whole.simplex.work());
      assertThat(program.simplex.solve(whole.objective() + 1e-6, Long.MAX_VALUE))
          .isEqualTo(Outcome.OPTIMAL);
      program.proveOptimal();
    }

    @Test
    void goesOnAfterRunningOutOfWork() {
      CheckedProgram whole = minimumCut(8);
      IntStream.range(0, 20).forEach(j -> whole.setBounds(j, 0, INFINITY));
      IntStream.range(0, 20).forEach(j -> whole.setCost(j, -0.01));
      CheckedProgram program = whole.copy();
      assertThat(whole.solve()).isEqualTo(Outcome.OPTIMAL);

      int calls = 1;
      while (program.simplex.solve(INFINITY, 1) == Outcome.GAVE_UP && calls < 10_000) {
        calls++;
      }
      program.proveOptimal();
      assertThat(calls).isGreaterThan(20);
      assertThat(program.simplex.work()).isEqualTo(whole.simplex.work());
    }

    @Test
    void aSiblingsBasisSavesMostOfTheWork() {
      CheckedProgram cold = minimumCut(16);
      cold.solve();
      CheckedProgram warm = cold.copy();
      warm.add(sum(1, 1).atMost(5));
      warm.simplex.startFrom(cold.simplex);

      assertThat(warm.solve()).isEqualTo(Outcome.OPTIMAL);
      assertThat(warm.simplex.work()).isLessThan(cold.simplex.work() / 2);
    }

    @Test
    void aLargeDegenerateProgramHasTheOptimumOfHighs() {
      CheckedProgram program = minimumCut(16);
      assertThat(program.solve()).isEqualTo(Outcome.OPTIMAL);
      assertThat(program.objective()).isCloseTo(program.byHighs().objective(), within(1e-7));
    }

    @Test
    void staysAccurateWhileBoundsChangeAndDenseRowsComeAndGo() {
      Random random = new Random(1);
      CheckedProgram program = minimumCut(5);
      int fixedRows = program.rows.size();
      int size = program.columns.size();
      for (int round = 0; round < 5000; round++) {
        program.setBounds(25 + random.nextInt(size - 25), random.nextInt(4) / 7.0, INFINITY);
        if (round % 5 == 0) {
          program.add(sum(random.doubles(size).toArray()).atLeast(size * random.nextDouble() / 3));
        }
        if (program.rows.size() > fixedRows + 12) {
          program.remove(IntStream.range(fixedRows, fixedRows + 6).toArray());
        }
        assertThat(program.solve()).isEqualTo(Outcome.OPTIMAL);
      }
    }

    @Test
    void endsOnBadlyScaledProgramsAndRecoversWhenTheirRowsGo() {
      Random random = new Random(2);
      for (int trial = 0; trial < 200; trial++) {
        CheckedProgram program = minimumCut(3);
        int fixedRows = program.rows.size();
        program.solve();
        double optimum = program.objective();
        for (int k = 0; k < 10; k++) {
          double[] entries =
              random
                  .doubles(program.columns.size())
                  .map(u -> (u - 0.4) * Math.pow(10, random.nextInt(25) - 12))
                  .toArray();
          program.add(sum(entries).atLeast(Math.pow(10, random.nextInt(17) - 8)));
          program.simplex.solve(INFINITY, Long.MAX_VALUE);
        }
        program.remove(IntStream.range(fixedRows, program.rows.size()).toArray());
        program.simplex.refresh();

        assertThat(program.solve()).isEqualTo(Outcome.OPTIMAL);
        assertThat(program.objective()).isCloseTo(optimum, within(1e-10));
      }
    }

    @Test
    void refusesAPositionThatItDoesNotHave() {
      CheckedProgram program = program(nonNegative(1));
      program.add(sum(1).atLeast(1));

      assertThatThrownBy(() -> program.simplex.setBounds(1, 0, 0))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> program.simplex.setRowBounds(1, 0, 0))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThat(program.solve()).isEqualTo(Outcome.OPTIMAL);
    }

    /**
     * The least cut between two sides of a square grid: a column for each node, then for each arc.
     */
    private CheckedProgram minimumCut(int side) {
      Random random = new Random(side);
      List<Column> columns = new ArrayList<>();
      List<Row> rows = new ArrayList<>();
      int nodes = side * side;
      IntStream.range(0, nodes).forEach(node -> columns.add(Column.continuous(0, 1, 0)));
      for (int node = 0; node < nodes; node++) {
        for (int head : new int[] {node + side, node + 1, node - 1}) {
          if (head >= 0 && head < nodes) {
            rows.add(Row.builder().add(node, 1).add(head, -1).add(columns.size(), 1).atLeast(0));
            columns.add(Column.continuous(0, INFINITY, 1 + random.nextInt(30) / 30.0));
          }
        }
        if (node < side || node >= nodes - side) {
          rows.add(Row.builder().add(node, 1).equalTo(node < side ? 0 : 1));
        }
      }
      CheckedProgram program = program(columns);
      rows.forEach(program::add);
      return program;
    }

    private CheckedProgram program(List<Column> columns) {
      return new CheckedProgram(columns, mostDense);
    }
  }

  private static List<Column> nonNegative(double... costs) {
    return IntStream.range(0, costs.length)
        .mapToObj(j -> Column.continuous(0, INFINITY, costs[j]))
        .toList();
  }

  private static Row.Builder sum(double... coefficients) {
    Row.Builder builder = Row.builder();
    IntStream.range(0, coefficients.length).forEach(j -> builder.add(j, coefficients[j]));
    return builder;
  }
}
