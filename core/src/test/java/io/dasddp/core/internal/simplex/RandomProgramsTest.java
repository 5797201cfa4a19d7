package io.dasddp.core.internal.simplex;

import static io.dasddp.core.internal.simplex.CheckedProgram.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Row;
import io.dasddp.core.internal.simplex.Simplex.Outcome;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs with every kind of bound, changed in every way between solves. */
class RandomProgramsTest {
  private static final int SEEDS = Integer.getInteger("simplex.seeds", 1);

  private Random random = new Random(0);

  /** Whole numbers make ties and singular bases common. */
  private boolean whole;

  /** A point that most bounds admit, so that most programs are feasible. */
  private double[] point = {};

  @ParameterizedTest
  @CsvSource({"4, true, 150", "12, true, 60", "12, false, 60", "70, true, 6", "70, false, 6"})
  void everyAnswerIsProved(int size, boolean whole, int programs) {
    this.whole = whole;
    Map<Outcome, Integer> seen = new EnumMap<>(Outcome.class);
    for (int seed = 0; seed < programs * SEEDS; seed++) {
      CheckedProgram program = program(seed, size);
      for (int round = 0; round < 40; round++) {
        seen.merge(program.solve(), 1, Integer::sum);
        for (int k = random.nextInt(4); k >= 0; k--) {
          change(program);
        }
        if (random.nextInt(20) == 0) {
          CheckedProgram sibling = program.copy();
          change(sibling);
          sibling.simplex.startFrom(program.simplex);
          program = sibling;
        }
      }
    }
    assertThat(seen).containsKeys(Outcome.OPTIMAL, Outcome.INFEASIBLE);
    assertThat(seen.get(Outcome.OPTIMAL)).isGreaterThan(10 * programs);
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void optimaAreThoseOfHighs(boolean whole) {
    this.whole = whole;
    int compared = 0;
    for (int seed = 0; seed < 40; seed++) {
      CheckedProgram program = program(seed, 25);
      if (program.solve() == Outcome.OPTIMAL) {
        assertThat(program.objective()).isCloseTo(program.byHighs().objective(), within(1e-6));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(15);
  }

  private CheckedProgram program(int seed, int size) {
    random = new Random(seed * 7919L + size);
    point = IntStream.range(0, size).mapToDouble(j -> number()).toArray();
    // Sparse from the start, or once a few rows have come, or never.
    int mostDense = new int[] {-1, size + 2, Integer.MAX_VALUE}[seed % 3];
    CheckedProgram program =
        new CheckedProgram(IntStream.range(0, size).mapToObj(this::column).toList(), mostDense);
    Stream.generate(this::row).limit(size).forEach(program::add);
    return program;
  }

  private void change(CheckedProgram program) {
    int j = random.nextInt(point.length);
    int rows = program.rows.size();
    int i = random.nextInt(Math.max(1, rows));
    switch (rows == 0 ? 0 : random.nextInt(8)) {
      case 0, 1 -> program.add(row());
      case 2 ->
          program.remove(IntStream.range(0, rows).filter(k -> random.nextInt(rows) < 2).toArray());
      case 3 -> program.setCost(j, number());
      case 4 -> {
        Row entries = row();
        program.replace(i, entries);
        program.setRowBounds(i, entries.lower(), entries.upper());
      }
      case 5 -> {
        double centre = program.rows.get(i).activity(point) + (random.nextInt(4) == 0 ? 9 : 0);
        program.setRowBounds(i, centre - margin(), centre + margin());
      }
      default -> program.setBounds(j, point[j] - margin(), point[j] + margin());
    }
  }

  private Column column(int j) {
    return Column.continuous(point[j] - margin(), point[j] + margin(), number());
  }

  private Row row() {
    Row.Builder builder = Row.builder();
    int entries = random.nextInt(10) == 0 ? point.length : 3;
    double centre = 0;
    for (int j = 0; j < point.length; j++) {
      double coefficient = random.nextInt(point.length) < entries ? number() : 0;
      builder.add(j, coefficient);
      centre += coefficient * point[j];
    }
    return builder.between(centre - margin(), centre + margin());
  }

  private double margin() {
    return random.nextInt(4) == 0 ? INFINITY : random.nextInt(4) == 0 ? 0 : Math.abs(number());
  }

  private double number() {
    return whole ? random.nextInt(5) - 2 : (random.nextInt(129) - 64) / 32.0;
  }
}
