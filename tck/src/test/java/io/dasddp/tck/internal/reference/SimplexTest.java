package io.dasddp.tck.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.Attitude;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.model.Distribution;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The kit's yardsticks, against answers worked out by hand. */
class SimplexTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void solvesATextbookProgram() {
    List<Row> rows =
        List.of(
            Row.builder().add(0, 6).add(1, 4).atMost(24),
            Row.builder().add(0, 1).add(1, 2).between(1, 6));
    LinearProgram program =
        new LinearProgram(List.of(new Column(0, 9, -5, true), new Column(0, 9, -4, true)), rows);
    assertThat(ReferenceSimplex.minimize(program).values())
        .containsExactly(new double[] {3, 1.5}, within(1e-12));
    assertThat(BruteForce.minimum(program)).isCloseTo(-20, within(1e-12));
  }

  @Test
  void tellsInfeasibleFromUnbounded() {
    List<Column> free = List.of(Column.continuous(-INFINITY, INFINITY, 1));
    Row below = Row.builder().add(0, 1).atMost(-1);
    assertThat(ReferenceSimplex.minimize(new LinearProgram(free, List.of(below))).status())
        .isEqualTo(Solution.Status.UNBOUNDED);
    assertThat(
            ReferenceSimplex.minimize(
                    new LinearProgram(free, List.of(below, Row.builder().add(0, 1).atLeast(0))))
                .status())
        .isEqualTo(Solution.Status.INFEASIBLE);
  }

  @Test
  void eachAttitudeMovesMassItsOwnWay() {
    Distribution coin =
        new Distribution(List.of("u"), new double[] {0.5, 0.5}, new double[][] {{0}, {2}});
    assertThat(
            Stream.of(Attitude.values())
                .mapToDouble(a -> Enumerator.expectation(a, coin, new double[] {0, 10}, 0.2))
                .toArray())
        .containsExactly(new double[] {5, 6, 4}, within(1e-12));
  }
}
