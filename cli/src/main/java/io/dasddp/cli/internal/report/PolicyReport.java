package io.dasddp.cli.internal.report;

import io.dasddp.api.SolverException;
import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.policy.Simulation;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.cli.internal.chart.Markup;
import io.dasddp.cli.internal.console.Text;
import io.dasddp.cli.internal.console.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report on one policy, after training or after a simulation. */
public final class PolicyReport {
  private static final int PATHS = 1000;

  private PolicyReport() {}

  /** Reports a training run. Unless that was interrupted, it simulates the policy in sample. */
  public static Page trained(Subject subject, Result result, long seed) {
    Model model = subject.model();
    Page page =
        new Page("solve", model.name(), describe(model, result.settings()))
            .headline(headline(model, result));
    result.notes().forEach(page::note);
    Convergence.addTo(page, model, result.history());
    if (result.status() == Status.INTERRUPTED || result.history().isEmpty()) {
      page.note("Training was stopped early, so the policy was not simulated.");
    } else {
      try {
        inSample(page, subject, result.policy(), seed);
      } catch (UnsolvableModelException | SolverException e) {
        page.note("The policy could not be simulated: " + e.getMessage());
      }
    }
    Markup settings = new Markup().open("dl", "class", "settings");
    result.settings().entrySet().stream()
        .filter(setting -> !setting.getValue().isEmpty())
        .forEach(
            setting ->
                settings
                    .open("div")
                    .element("dt", setting.getKey())
                    .element("dd", setting.getValue())
                    .close());
    return page.section(
        "Settings",
        "What is needed to repeat the run on " + subject.file().getFileName() + ".",
        settings);
  }

  /**
   * Reports a simulation.
   *
   * @param paths says which paths were followed, with their number
   */
  public static Page simulated(
      Subject subject, Policy policy, Simulation simulation, Visits visits, String paths) {
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Mean", Words.figure(simulation.mean()));
    figures.put(
        "95% interval",
        simulation.halfWidth() == 0 ? "exact" : "\u00b1 " + Words.margin(simulation));
    figures.put("Standard deviation", Words.figure(simulation.standardDeviation()));
    figures.put("Paths", String.valueOf(simulation.paths()));
    Page page =
        new Page("simulate", subject.model().name(), "A saved policy on " + paths + ".")
            .headline(figures);
    behaviour(page, subject, policy, simulation, visits, paths);
    return page;
  }

  private static void inSample(Page page, Subject subject, Policy policy, long seed) {
    Model model = subject.model();
    boolean all =
        model.stages().stream().mapToDouble(s -> s.distribution().size()).reduce(1, (a, b) -> a * b)
            <= PATHS;
    Visits visits = new Visits(model);
    Simulation simulation =
        policy.simulate(
            all ? SamplePaths.all(model) : SamplePaths.sampled(model, PATHS, seed), visits);
    String paths =
        all
            ? "all paths of the model, weighted by probability"
            : "paths sampled from the reference distribution";
    behaviour(page, subject, policy, simulation, visits, paths);
  }

  private static void behaviour(
      Page page,
      Subject subject,
      Policy policy,
      Simulation simulation,
      Visits visits,
      String paths) {
    subject
        .instance()
        .ifPresent(
            instance -> new AttackMaps(subject.model(), instance.problem(), visits).addTo(page));
    Histogram.addTo(page, subject.model(), simulation, paths);
    try {
      Extremes.addTo(page, policy, visits);
    } catch (UnsolvableModelException e) {
      page.note("The extreme distribution could not be found: " + e.getMessage());
    }
  }

  private static String describe(Model model, Map<String, String> settings) {
    return Text.count(model.stages().size(), "stage")
        + Stream.of("attitude", "ambiguity", "radius", "solver")
            .filter(settings::containsKey)
            .map(key -> " \u00b7 " + key + " " + settings.get(key))
            .collect(Collectors.joining());
  }

  private static Map<String, String> headline(Model model, Result result) {
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Status", Text.word(result.status()).replace('_', ' '));
    figures.put(Words.bound(model), Text.number(result.bound()));
    if (result.policyValue().isPresent()) {
      figures.put("Policy value", Text.number(result.policyValue()));
      figures.put("Gap", Text.percent(result.gap()));
    }
    result
        .estimate()
        .ifPresent(
            estimate -> figures.put("Sampled mean (not a bound)", Words.figure(estimate.mean())));
    figures.put("Time", Text.fixed(result.seconds(), 2) + " s");
    return figures;
  }
}
