package io.dasddp.formats.internal.sof;

import io.dasddp.api.model.Condition;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Expression;
import io.dasddp.io.json.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the MathOptFormat sets that are disjunctions of linear conditions. */
final class Alternatives {
  private Alternatives() {}

  static boolean describes(Json set) {
    return Set.of("Indicator", "IndicatorSet", "SOS1", "SOS2").contains(Functions.type(set));
  }

  static List<List<Condition>> blocks(Json set, List<Expression> rows) {
    if (rows.isEmpty()) {
      throw set.refusal("the function has no rows");
    }
    return switch (Functions.type(set)) {
      case "SOS1" -> ordered(set, rows, 1);
      case "SOS2" -> ordered(set, rows, 2);
      default -> indicator(set, rows);
    };
  }

  private static List<List<Condition>> indicator(Json set, List<Expression> rows) {
    Json when = set.get("activate_on");
    int on = List.of("zero", "one").indexOf(when.text());
    if (on < 0) {
      throw when.refusal("it must be 'one' or 'zero'");
    }
    Json inner = set.get("set");
    List<Condition> active = new ArrayList<>(List.of(rows.get(0).equalTo(on)));
    for (Domain domain : Sets.domains(inner, rows.size() - 1)) {
      if (domain.integer() || Functions.type(inner).equals("Semicontinuous")) {
        throw inner.refusal("an indicator can switch only a linear constraint");
      }
      active.add(rows.get(active.size()).between(domain.lower(), domain.upper()));
    }
    return List.of(List.of(rows.get(0).equalTo(1 - on)), active);
  }

  /** Returns one block for each run of neighbours, in which all other rows are zero. */
  private static List<List<Condition>> ordered(Json set, List<Expression> rows, int run) {
    List<Json> weights = set.get("weights").items();
    Sets.checkDimension(set, weights.size(), rows.size());
    List<Condition> zeros =
        IntStream.range(0, rows.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> weights.get(i).number()))
            .map(i -> rows.get(i).equalTo(0))
            .toList();
    List<List<Condition>> blocks = new ArrayList<>();
    for (int first = 0; first == 0 || first + run <= rows.size(); first++) {
      List<Condition> block = new ArrayList<>(zeros);
      block.subList(first, Math.min(first + run, rows.size())).clear();
      blocks.add(block);
    }
    return blocks;
  }
}
