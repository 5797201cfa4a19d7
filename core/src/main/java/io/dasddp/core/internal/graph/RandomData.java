package io.dasddp.core.internal.graph;

import io.dasddp.api.model.Constraint;
import io.dasddp.api.model.Term;
import io.dasddp.core.internal.lp.CheckedLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The costs and rows of a stage that differ between outcomes, for changing a loaded LP cheaply. */
public final class RandomData {
  private final StageProgram stage;
  private final int[] sideRows;
  private final Term[][] sideTerms;
  private final int[] entryRows;
  private final Term[] constants;
  private final Map<Integer, List<Term>> costs = new TreeMap<>();

  public RandomData(StageProgram stage) {
    this.stage = stage;
    constants = StageProgram.constants(stage.cost());
    List<Constraint> rows = stage.constraints();
    entryRows =
        IntStream.range(0, rows.size())
            .filter(r -> rows.get(r).terms().stream().anyMatch(RandomData::isRandomEntry))
            .toArray();
    sideRows =
        IntStream.range(0, rows.size())
            .filter(r -> Arrays.binarySearch(entryRows, r) < 0)
            .filter(r -> rows.get(r).terms().stream().anyMatch(term -> term.random() != Term.NONE))
            .toArray();
    sideTerms =
        Arrays.stream(sideRows)
            .mapToObj(r -> StageProgram.constants(rows.get(r).terms()))
            .toArray(Term[][]::new);
    stage.cost().stream()
        .filter(RandomData::isRandomEntry)
        .forEach(term -> costs.put(term.variable(), new ArrayList<>()));
    stage.cost().stream()
        .filter(term -> costs.containsKey(term.variable()))
        .forEach(term -> Objects.requireNonNull(costs.get(term.variable())).add(term));
  }

  /** Returns whether no cost or matrix entry is random. */
  public boolean isOnlyInSides() {
    return entryRows.length == 0 && costs.isEmpty();
  }

  /** Returns the part of the cost that no decision changes. */
  public double constant(double[] random) {
    double sum = 0;
    for (Term term : constants) {
      sum += StageProgram.value(term, random);
    }
    return sum;
  }

  /** Changes an LP whose first columns and rows are the stage's to those of a random vector. */
  public void load(CheckedLp lp, double[] random) {
    for (int k = 0; k < sideRows.length; k++) {
      Constraint row = stage.constraints().get(sideRows[k]);
      lp.setRowBounds(
          sideRows[k],
          StageProgram.side(row.lower(), sideTerms[k], random),
          StageProgram.side(row.upper(), sideTerms[k], random));
    }
    for (int r : entryRows) {
      lp.replaceRow(r, StageProgram.realize(stage.constraints().get(r), random));
    }
    for (Map.Entry<Integer, List<Term>> column : costs.entrySet()) {
      double cost = 0;
      for (Term term : column.getValue()) {
        cost += StageProgram.value(term, random);
      }
      lp.setCost(column.getKey(), cost);
    }
  }

  private static boolean isRandomEntry(Term term) {
    return term.variable() != Term.NONE && term.random() != Term.NONE;
  }
}
