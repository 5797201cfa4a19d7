package io.dasddp.runner.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final ExecutorSlot A = new ExecutorSlot("0", "host", 0);
  private static final ExecutorSlot B = new ExecutorSlot("1", "host", 0);
  private static final ExecutorSlot C = new ExecutorSlot("2", "host", 0);
  private static final List<Integer> LANES = IntStream.range(0, 12).boxed().toList();

  private final Placement placement = new Placement();

  @Test
  void lanesSpreadEvenlyAndStay() {
    Map<Integer, ExecutorSlot> few = placement.place(List.of(0, 2, 4), List.of(A, B));
    Map<Integer, ExecutorSlot> all = placement.place(LANES, List.of(A, B));
    assertThat(all).containsAllEntriesOf(few);
    assertThat(Collections.frequency(all.values(), A)).isEqualTo(6);
  }

  @Test
  void onlyTheLanesOfALostExecutorMove() {
    Map<Integer, ExecutorSlot> before = placement.place(LANES, List.of(A, B, C));
    Map<Integer, ExecutorSlot> after = placement.place(LANES, List.of(A, C));
    assertThat(LANES).allMatch(k -> before.get(k).equals(B) != before.get(k).equals(after.get(k)));
    assertThat(Collections.frequency(after.values(), A)).isEqualTo(6);
  }

  @Test
  void aNewExecutorTakesItsShareAndNothingElseMoves() {
    Map<Integer, ExecutorSlot> before = placement.place(LANES, List.of(A, B));
    Map<Integer, ExecutorSlot> after = placement.place(LANES, List.of(A, B, C));
    assertThat(LANES).allMatch(k -> after.get(k).equals(C) || before.get(k).equals(after.get(k)));
    assertThat(Collections.frequency(after.values(), C)).isEqualTo(4);
  }
}
