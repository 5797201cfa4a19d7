package io.dasddp.formats.internal.smps;

import io.dasddp.io.FilePosition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Sorts a stoch file's sources into stages. An entry with one value in all outcomes is no random
 * variable: it replaces the core's value.
 */
final class Randomness {
  private final CoreFile core;
  private final TimeFile periods;
  private final Consumer<String> warnings;
  private final List<List<Factor>> factors = new ArrayList<>();

  private Randomness(CoreFile core, TimeFile periods, Consumer<String> warnings) {
    this.core = core;
    this.periods = periods;
    this.warnings = warnings;
    IntStream.range(0, periods.count()).forEach(t -> factors.add(new ArrayList<>()));
  }

  /** Returns the joint distribution of each stage. */
  static List<Factor> byStage(
      Path file, StochFile stoch, CoreFile core, TimeFile periods, Consumer<String> warnings) {
    Randomness randomness = new Randomness(core, periods, warnings);
    stoch.blocks.values().forEach(randomness::addBlock);
    if (!stoch.tree.outcomes.isEmpty()) {
      randomness.addTree(stoch.tree);
    }
    return IntStream.range(0, periods.count())
        .mapToObj(
            t ->
                Factor.product(
                    randomness.factors.get(t),
                    new FilePosition(file, "period '" + periods.name(t) + "'")))
        .toList();
  }

  private void addBlock(RandomBlock block) {
    Factor table = block.table(core, warnings);
    int label = block.outcomes.get(0).stage();
    Map<Integer, List<Integer>> positions = varying(table, label);
    if (positions.size() > 1) {
      throw block
          .firstLine()
          .refusal(
              block.description
                  + " changes the periods "
                  + positions.keySet().stream().map(periods::name).toList()
                  + " together, so the stages are dependent; give each period its own block");
    }
    positions.forEach(
        (stage, own) -> {
          String mismatch =
              block.description
                  + " is labelled '"
                  + periods.name(Math.max(0, label))
                  + "' but belongs to period '"
                  + periods.name(stage)
                  + "'";
          if (label > 0 && label < stage) {
            throw block
                .firstLine()
                .refusal(
                    mismatch
                        + "; outcomes known in advance make the stages dependent, so correct the label");
          }
          if (label >= 0 && label != stage) {
            warnings.accept(block.firstLine().place() + ": " + mismatch + ", and is drawn there");
          }
          factors.get(stage).add(table.select(own));
        });
  }

  private void addTree(RandomBlock tree) {
    Factor table = tree.table(core, warnings);
    int firstBranch =
        tree.outcomes.stream()
            .skip(1)
            .mapToInt(outcome -> outcome.stage() < 0 ? 1 : outcome.stage())
            .min()
            .orElse(0);
    Map<Integer, List<Integer>> positions =
        varying(table, Math.min(firstBranch, periods.count() - 1));
    List<Factor> stages =
        IntStream.range(0, periods.count())
            .mapToObj(t -> table.select(positions.getOrDefault(t, List.of())))
            .toList();
    List<Factor> independent = new TreeSplitter(tree, periods, stages).independentStages();
    for (int t = 0; t < independent.size(); t++) {
      factors.get(t).add(independent.get(t));
    }
  }

  /**
   * Returns the positions of the entries that vary, by stage.
   *
   * @param revealed the first stage that can know them; the cost of an earlier column is paid then
   */
  private Map<Integer, List<Integer>> varying(Factor table, int revealed) {
    Map<Integer, List<Integer>> positions = new TreeMap<>();
    for (int k = 0; k < table.entries().size(); k++) {
      Entry entry = table.entries().get(k);
      double value = table.values()[0][k];
      if (table.varies(k)) {
        int stage = Math.max(periods.of(entry), entry.row() == core.objective ? revealed : 0);
        positions.computeIfAbsent(stage, absent -> new ArrayList<>()).add(k);
      } else if (entry.kind() == Entry.Kind.FX) {
        core.values.put(Entry.ofColumn(Entry.Kind.LO, entry.column()), value);
        core.values.put(Entry.ofColumn(Entry.Kind.UP, entry.column()), value);
      } else {
        core.values.put(entry, value);
      }
    }
    return positions;
  }
}
