package io.dasddp.core.internal.engine;

import io.dasddp.api.model.Model;
import io.dasddp.api.model.Sense;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.policy.Knowledge;
import io.dasddp.core.internal.policy.TrainedPolicy;
import io.dasddp.core.internal.problem.Compiler;
import io.dasddp.core.internal.run.Stop;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The engine's {@link Result}: a summary in the model's own sense, and its policy. */
final class TrainingResult implements Result {
  private final Model model;
  private final TrainingOptions options;
  private final Summary summary;

  private @Nullable Policy policy;

  TrainingResult(Model model, TrainingOptions options, Summary summary) {
    this.model = model;
    this.options = options;
    this.summary = summary;
  }

  Knowledge knowledge() {
    return summary.knowledge();
  }

  @Override
  public Status status() {
    return summary.status();
  }

  @Override
  public Sense sense() {
    return model.sense();
  }

  @Override
  public double bound() {
    return summary.bound();
  }

  @Override
  public OptionalDouble policyValue() {
    return certified().findFirst();
  }

  @Override
  public OptionalDouble gap() {
    double sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
    return certified()
        .map(value -> Math.max(0, sign * (value - bound())) / Math.max(1, Math.abs(bound())))
        .findFirst();
  }

  @Override
  public Optional<Estimate> estimate() {
    return Optional.ofNullable(summary.estimate());
  }

  @Override
  public Map<String, Double> firstStage() {
    return summary.firstStage();
  }

  @Override
  public List<Iteration> history() {
    return knowledge().history();
  }

  @Override
  public double seconds() {
    return summary.seconds();
  }

  @Override
  public Map<String, String> settings() {
    return summary.settings();
  }

  @Override
  public List<String> notes() {
    return summary.notes();
  }

  @Override
  public synchronized Policy policy() {
    if (policy == null) {
      Selection selection = Selection.of(options);
      policy =
          new TrainedPolicy(
              model,
              Compiler.compile(model, options, selection, Stop.never()),
              options,
              selection,
              knowledge());
    }
    return policy;
  }

  @Override
  public String toString() {
    return status()
        + ": bound "
        + bound()
        + (policyValue().isPresent() ? ", policy value " + policyValue().getAsDouble() : "");
  }

  private DoubleStream certified() {
    return Stream.ofNullable(summary.policyValue()).mapToDouble(Double::doubleValue);
  }
}
