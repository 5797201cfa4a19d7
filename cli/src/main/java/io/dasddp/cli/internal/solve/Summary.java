package io.dasddp.cli.internal.solve;

import io.dasddp.api.model.Model;
import io.dasddp.api.model.Sense;
import io.dasddp.api.model.Stage;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.cli.internal.console.Table;
import io.dasddp.cli.internal.console.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** What a result says, for a person: how good the policy is and what it does first. */
final class Summary {
  private static final int MOST_STATES = 40;

  private Summary() {}

  static String of(Model model, Result result) {
    StringJoiner parts = new StringJoiner("\n\n").add(figures(result).toString());
    if (!result.firstStage().isEmpty()) {
      parts.add(firstStage(model, result));
    }
    result.notes().forEach(note -> parts.add("Note: " + note));
    return parts.toString();
  }

  static Optional<Iteration> lastIteration(Result result) {
    List<Iteration> history = result.history();
    return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
  }

  private static Table figures(Result result) {
    String side = result.sense() == Sense.MINIMIZE ? "Lower" : "Upper";
    Table table =
        new Table(2)
            .row("Status", Text.word(result.status()))
            .row(side + " bound", Text.number(result.bound()));
    if (result.policyValue().isPresent()) {
      table.row("Policy value", Text.number(result.policyValue()));
      table.row("Gap", Text.percent(result.gap()));
    }
    result
        .estimate()
        .ifPresent(
            estimate ->
                table.row(
                    "Estimate",
                    Text.number(estimate.mean())
                        + " +/- "
                        + Text.number(estimate.halfWidth())
                        + " (95% interval from "
                        + Text.count(estimate.paths(), "sampled path")
                        + "; not a bound)"));
    int iterations = lastIteration(result).map(Iteration::number).orElse(0);
    return table.row(
        "Time", Text.fixed(result.seconds(), 2) + " s, " + Text.count(iterations, "iteration"));
  }

  private static String firstStage(Model model, Result result) {
    Stage first = model.stages().get(0);
    List<Map.Entry<String, Double>> chosen =
        result.firstStage().entrySet().stream()
            .filter(state -> Math.abs(state.getValue()) > 1e-9)
            .toList();
    String heading =
        "First-stage decision" + (first.distribution().size() > 1 ? " in its first outcome" : "");
    if (chosen.isEmpty()) {
      return heading + ": every state is 0";
    }
    Table table = new Table(3);
    for (Map.Entry<String, Double> state :
        chosen.subList(0, Math.min(chosen.size(), MOST_STATES))) {
      table.row(
          "",
          state.getKey() + " = " + Text.number(state.getValue()),
          model.label(state.getKey()).orElse(""));
    }
    return heading
        + (chosen.size() < result.firstStage().size() ? " (every other state is 0):\n" : ":\n")
        + table
        + (chosen.size() > MOST_STATES
            ? "\n  and " + (chosen.size() - MOST_STATES) + " more, which --json lists"
            : "");
  }
}
