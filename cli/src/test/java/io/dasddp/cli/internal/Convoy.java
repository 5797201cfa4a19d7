package io.dasddp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A saved policy of an instance that can be solved by hand, and whose names try to be markup and
 * formulas. Two parallel arcs have capacities (4, 6), (10, 2) or (8, 12) with probabilities 0.5,
 * 0.25 and 0.25. Stage 1 carries 3 + 5 and cannot attack. Stage 2 removes the larger arc and
 * carries the smaller, and stage 3 carries the survivor's next capacity: 6.5 on average for either.
 * The neutral optimum is 8 + 4.5 + 6.5 = 19.
 */
record Convoy(Path model, Path policy) {
  static final String SCRIPT = "<script>alert(1)</script>";
  static final String FIRST = "capacity[" + SCRIPT + "]";
  static final String SECOND = "capacity[=1+1]";

  private static final String INSTANCE =
      """
      {"formatVersion": 1, "problem": "max-flow", "name": "=1+1 \\"><script>alert(2)</script>",
       "source": "<img src=x onerror=alert(3)>", "sink": "&amp;",
       "arcs": [
         {"name": "<script>alert(1)</script>", "from": "<img src=x onerror=alert(3)>", "to": "&amp;",
          "capacity": {"distribution": "uniform", "low": 0, "high": 12}},
         {"name": "=1+1", "from": "<img src=x onerror=alert(3)>", "to": "&amp;",
          "capacity": {"distribution": "uniform", "low": 0, "high": 12}}],
       "stages": [
         {"budget": 0, "outcomes": [{"values": [3, 5]}]},
         {"budget": 1, "outcomes": OUTCOMES},
         {"budget": 0, "outcomes": OUTCOMES}]}
      """;
  private static final String OUTCOMES =
      """
      [{"probability": 0.5, "values": [4, 6]}, {"probability": 0.25, "values": [10, 2]},
       {"probability": 0.25, "values": [8, 12]}]
      """;

  static Convoy trained(Path folder) throws IOException {
    Path model =
        Files.writeString(folder.resolve("convoy.json"), INSTANCE.replace("OUTCOMES", OUTCOMES));
    Path policy = folder.resolve("convoy.policy");
    Run.assertOptimal(Run.result(folder, "solve", model, "--policy", policy), 19);
    return new Convoy(model, policy);
  }

  /** Returns the arguments of a command on this policy. */
  Object[] command(String name, Object... more) {
    return Stream.concat(Stream.of(name, model, "--policy", policy), Stream.of(more)).toArray();
  }
}
