package io.dasddp.interdiction.internal.convert;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Distribution;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A table with a row for each outcome and a column for each observed arc or customer. */
final class ObservationTable {
  private final ItemTable table;
  private final Map<String, Integer> unclaimed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Integer> columns = new ArrayList<>();

  ObservationTable(ItemTable table) {
    this.table = table;
    for (int k = 0; k < table.header().size(); k++) {
      String heading = table.header().get(k);
      boolean reserved =
          heading.isEmpty() || Set.of("stage", "probability").contains(ItemTable.key(heading));
      if (!reserved && unclaimed.put(heading, k) != null) {
        throw new InvalidInputException(
            "two columns are headed '" + heading + "'; rename or remove one");
      }
    }
  }

  /** Makes an item's column the next coordinate of the random vector, if it has one. */
  boolean claim(String item) {
    Integer column = unclaimed.remove(item);
    return column != null && columns.add(column);
  }

  /** Returns the stages, with the given first one unless the table has rows for it. */
  List<Period> periods(Period first) {
    if (!unclaimed.isEmpty()) {
      throw new InvalidInputException(
          "the column '"
              + unclaimed.keySet().iterator().next()
              + "' names no customer and no arc of limited capacity; correct or remove it");
    }
    TreeMap<Integer, List<Outcome>> stages = new TreeMap<>();
    table.forEach(
        row -> {
          double stage = row.number("stage");
          if (stage < 1 || stage > Checks.STAGES || stage != Math.rint(stage)) {
            throw new InvalidInputException(
                "the stage is '"
                    + row.text("stage")
                    + "'; it must be a whole number from 1 to "
                    + Checks.STAGES);
          }
          double probability =
              row.text("probability").isEmpty() ? Double.NaN : row.number("probability");
          stages
              .computeIfAbsent((int) stage, t -> new ArrayList<>())
              .add(new Outcome(probability, columns.stream().map(row::number).toList()));
        });
    if (stages.isEmpty()) {
      throw new InvalidInputException("it has a header but no observations");
    }
    List<Period> periods = new ArrayList<>();
    for (int t = 1; t <= stages.lastKey(); t++) {
      List<Outcome> outcomes = stages.getOrDefault(t, List.of());
      periods.add(
          t == 1 && outcomes.isEmpty()
              ? first
              : Checks.at("stage " + t, () -> period(first, outcomes)));
    }
    return periods;
  }

  private static Period period(Period first, List<Outcome> outcomes) {
    Checks.count("outcomes", outcomes.size(), 1, Checks.OUTCOMES);
    List<String> names = first.outcomes().names();
    double[][] values =
        outcomes.stream()
            .map(o -> o.values().stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new);
    double[] probabilities =
        outcomes.stream().mapToDouble(Outcome::probability).filter(p -> !Double.isNaN(p)).toArray();
    return probabilities.length == 0
        ? Period.equallyLikely(first.budget(), names, values)
        : new Period(first.budget(), new Distribution(names, probabilities, values));
  }

  private record Outcome(double probability, List<Double> values) {}
}
