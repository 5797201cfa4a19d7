package io.dasddp.formats.internal.smps;

import io.dasddp.formats.internal.Probabilities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Splits a scenario tree into one distribution for each stage, if its stages are independent. */
final class TreeSplitter {
  private final RandomBlock source;
  private final TimeFile periods;
  private final List<Factor> stages;

  /** The stage in which each scenario leaves its parent. */
  private final int[] branches;

  /**
   * Creates the tree.
   *
   * @param stages for each stage, its entries in every scenario
   */
  TreeSplitter(RandomBlock source, TimeFile periods, List<Factor> stages) {
    this.source = source;
    this.periods = periods;
    this.stages = stages;
    this.branches = IntStream.range(0, source.outcomes.size()).map(this::branch).toArray();
  }

  List<Factor> independentStages() {
    List<Factor> factors = new ArrayList<>();
    List<List<Integer>> nodes = List.of(IntStream.range(0, branches.length).boxed().toList());
    for (int t = 0; t < stages.size(); t++) {
      int[] owners = owners(t);
      List<List<Integer>> next = new ArrayList<>();
      List<Factor> conditionals = new ArrayList<>();
      for (List<Integer> node : nodes) {
        if (probability(node) > 0) {
          List<List<Integer>> children = children(node, t, owners);
          conditionals.add(conditional(node, children, t));
          if (!same(conditionals.get(0), conditionals.get(conditionals.size() - 1))) {
            throw source
                .outcomes
                .get(node.get(0))
                .line()
                .refusal(
                    "the outcomes of period '"
                        + periods.name(t)
                        + "' on this scenario's branch differ from those on an earlier branch, so the stages are dependent; only stage-wise independent outcomes can be solved");
          }
          next.addAll(children);
        }
      }
      factors.add(conditionals.get(0));
      nodes = next;
    }
    return factors;
  }

  private int branch(int scenario) {
    RandomBlock.Outcome outcome = source.outcomes.get(scenario);
    if (outcome.stage() >= 0) {
      return outcome.stage();
    }
    int t = 1;
    while (outcome.parent() >= 0
        && t < stages.size() - 1
        && data(t, scenario).equals(data(t, outcome.parent()))) {
      t++;
    }
    return t;
  }

  /** Returns the scenario whose node each one shares in a stage, or -1 for the root's. */
  private int[] owners(int t) {
    int[] owners = new int[branches.length];
    for (int s = 0; s < owners.length; s++) {
      int parent = source.outcomes.get(s).parent();
      owners[s] = branches[s] <= t ? s : parent < 0 ? -1 : owners[parent];
    }
    return owners;
  }

  private List<List<Integer>> children(List<Integer> node, int t, int[] owners) {
    Map<Object, List<Integer>> children = new LinkedHashMap<>();
    for (int s : node) {
      // Files often label every scenario with the first period and still mean one first stage.
      Object key = t == 0 && owners[s] >= 0 && stages.size() > 1 ? data(t, s) : owners[s];
      List<Integer> child = children.computeIfAbsent(key, absent -> new ArrayList<>());
      child.add(s);
      if (!data(t, s).equals(data(t, child.get(0)))) {
        throw source
            .outcomes
            .get(s)
            .line()
            .refusal(
                "this scenario has its own data in period '"
                    + periods.name(t)
                    + "', before it branches; correct its period");
      }
    }
    return t == 0 && node.stream().allMatch(s -> data(0, s).equals(data(0, 0)))
        ? List.of(node)
        : List.copyOf(children.values());
  }

  private Factor conditional(List<Integer> node, List<List<Integer>> children, int t) {
    double total = probability(node);
    return new Factor(
        stages.get(t).entries(),
        children.stream().mapToDouble(child -> probability(child) / total).toArray(),
        children.stream()
            .map(child -> stages.get(t).values()[child.get(0)])
            .toArray(double[][]::new));
  }

  private static boolean same(Factor a, Factor b) {
    Map<List<Double>, Double> excess = new HashMap<>();
    for (int i = 0; i < a.values().length; i++) {
      excess.merge(boxed(a.values()[i]), a.probabilities()[i], Double::sum);
    }
    for (int i = 0; i < b.values().length; i++) {
      excess.merge(boxed(b.values()[i]), -b.probabilities()[i], Double::sum);
    }
    return excess.values().stream().allMatch(p -> Math.abs(p) <= Probabilities.NOISE);
  }

  private double probability(List<Integer> node) {
    return node.stream().mapToDouble(s -> stages.get(0).probabilities()[s]).sum();
  }

  private List<Double> data(int t, int scenario) {
    return boxed(stages.get(t).values()[scenario]);
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
