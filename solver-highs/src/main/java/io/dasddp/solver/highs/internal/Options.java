package io.dasddp.solver.highs.internal;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.Preset;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The backend's settings, and the HiGHS options that follow from them. */
record Options(
    Map<String, String> lp, Map<String, String> extra, String heuristics, boolean milpPresolve) {
  /** From this many integer columns on, a MILP is large. */
  private static final int LARGE = 600;

  static final Setting<String> LIBRARY =
      Setting.text(
          "library", "the path of a HiGHS shared library to use instead of the bundled one", "");
  static final Setting<Boolean> PRESOLVE =
      Setting.flag("presolve", "presolve MILPs; HiGHS 1.12 then gets some optima wrong", false);
  static final Setting<String> HEURISTICS =
      Setting.choice(
              "heuristics",
              "run HiGHS's MILP heuristics, which slow small MILPs down; auto does on large ones",
              "auto",
              "true",
              "false")
          .withDefault(Preset.PAPER, "true");
  static final Setting<String> EXTRA =
      Setting.text("options", "further HiGHS options, as NAME:VALUE separated by spaces", "");
  static final List<Setting<?>> ALL = List.of(LIBRARY, PRESOLVE, HEURISTICS, EXTRA);

  /** The least size of a matrix entry that HiGHS can be told to keep. Its default is 1e-9. */
  static final Map.Entry<String, String> KEEP_SMALL_ENTRIES =
      Map.entry("small_matrix_value", "1e-12");

  /** Changes to the LP options, tried in order when the usual ones fail even from a cold start. */
  static final List<Map<String, String>> LP_RESCUES =
      List.of(Map.of("presolve", "on"), Map.of("simplex_strategy", "4"), Map.of("solver", "ipm"));

  private static final List<String> RESERVED =
      List.of(
          "threads", "time_limit", "presolve", "mip_rel_gap", "mip_abs_gap", "solve_relaxation");

  static Options of(Settings settings) {
    Map<String, String> lp = new LinkedHashMap<>();
    lp.put("presolve", "off");
    lp.put("solver", "simplex");
    lp.put(KEEP_SMALL_ENTRIES.getKey(), KEEP_SMALL_ENTRIES.getValue());
    Map<String, String> extra = parse(settings.get(EXTRA).strip());
    lp.putAll(extra);
    return new Options(lp, extra, settings.get(HEURISTICS), settings.get(PRESOLVE));
  }

  Map<String, String> milp(LinearProgram program) {
    Map<String, String> milp = new LinkedHashMap<>();
    boolean large = program.columns().stream().filter(Column::integer).count() >= LARGE;
    if (heuristics.equals("false") || (heuristics.equals("auto") && !large)) {
      milp.put("mip_heuristic_effort", "0");
      for (String name : List.of("feasibility_jump", "rins", "rens", "root_reduced_cost")) {
        milp.put("mip_heuristic_run_" + name, "false");
      }
    }
    milp.putAll(extra);
    return milp;
  }

  private static Map<String, String> parse(String text) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String pair : text.isEmpty() ? new String[0] : text.split("\\s+", -1)) {
      String[] parts = pair.split("[:=]", 2);
      if (parts.length < 2 || RESERVED.contains(parts[0])) {
        throw new InvalidInputException(
            "the setting highs.options holds '"
                + pair
                + "'; write NAME:VALUE, with a name other than "
                + String.join(", ", RESERVED));
      }
      options.put(parts[0], parts[1]);
    }
    return options;
  }
}
