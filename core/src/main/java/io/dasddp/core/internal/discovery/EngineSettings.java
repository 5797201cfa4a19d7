package io.dasddp.core.internal.discovery;

import io.dasddp.api.Preset;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Setting;
import java.util.List;

/** The engine's own settings, which users give as {@code engine.KEY} just like a plugin's. */
public final class EngineSettings implements Plugin {
  public static final Setting<String> METHOD =
      Setting.choice(
              "method",
              "guided: cheapest cut first, cached solves and rows on demand; textbook: families in turn on one sampled path; disjunctive: guided, with each subproblem as one LP over its convex hull",
              "guided",
              "textbook",
              "disjunctive")
          .withDefault(Preset.PAPER, "textbook");
  public static final Setting<String> RESOLVER =
      Setting.choice(
              "resolver",
              "auto: warm LPs are re-solved in this process where that is faster; off: each goes to the solver",
              "auto",
              "off")
          .withDefault(Preset.PAPER, "off");
  public static final Setting<Integer> NODE_LIMIT =
      Setting.integer(
              "node-limit",
              "nodes of the engine's own branching before a MILP goes to the solver",
              2000,
              0,
              Integer.MAX_VALUE)
          .withDefault(Preset.PAPER, 0);
  public static final Setting<Integer> MAX_STATES =
      Setting.integer(
          "max-states",
          "the most states that an exact evaluation of the policy may reach",
          5000,
          1,
          Integer.MAX_VALUE);
  public static final Setting<Integer> MAX_MODELS =
      Setting.integer(
          "max-models",
          "the most warm solver models kept alive; outcomes share them beyond that",
          600,
          1,
          Integer.MAX_VALUE);
  public static final Setting<Double> PRECISION =
      Setting.number(
          "precision",
          "confine continuous states to a grid of this step and binarise them; 0 does not",
          0,
          0,
          Double.POSITIVE_INFINITY);
  public static final Setting<String> SAMPLER =
      Setting.text("sampler", "the sampler that chooses the paths of training", "reference");
  public static final Setting<String> DUMP_FOLDER =
      Setting.text(
          "dump-folder", "where a failed subproblem is saved; empty for the temporary folder", "");

  @Override
  public String id() {
    return "engine";
  }

  @Override
  public String description() {
    return "The DA-SDDP engine";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        METHOD, RESOLVER, NODE_LIMIT, MAX_STATES, MAX_MODELS, PRECISION, SAMPLER, DUMP_FOLDER);
  }
}
