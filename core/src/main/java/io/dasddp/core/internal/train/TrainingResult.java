package io.dasddp.core.internal.train;

import io.dasddp.api.model.Model;
import io.dasddp.api.model.Sense;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.policy.TrainedPolicy;
import io.dasddp.core.internal.policy.TrainingState;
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
  private final RunSummary summary;

  private @Nullable Policy policy;

  TrainingResult(Model model, TrainingOptions options, RunSummary summary) {
    this.model = model;
    this.options = options;
    this.summary = summary;
  }

  TrainingState learned() {
    return summary.learned();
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
  public OptionalDouble lowerBound() {
    return sense() == Sense.MINIMIZE ? Result.super.lowerBound() : otherBound();
  }

  @Override
  public OptionalDouble upperBound() {
    return sense() == Sense.MAXIMIZE ? Result.super.upperBound() : otherBound();
  }

  @Override
  public Optional<String> stoppedBy() {
    return Optional.ofNullable(summary.stoppedBy());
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
    return learned().history();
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
      ChosenPlugins plugins = ChosenPlugins.of(options);
      policy =
          new TrainedPolicy(
              model,
              summary.problem() != null
                  ? summary.problem()
                  : Engine.compile(model, options, plugins, Stop.never()),
              options,
              plugins,
              learned());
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

  private OptionalDouble otherBound() {
    return Stream.ofNullable(summary.otherBound()).mapToDouble(Double::doubleValue).findFirst();
  }
}
