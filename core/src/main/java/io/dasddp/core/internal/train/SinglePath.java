package io.dasddp.core.internal.train;

import jakarta.inject.Inject;

/** The textbook forward pass: one sampled path. */
final class SinglePath implements ForwardPass {
  private final PathSampler sampler;

  @Inject
  SinglePath(PathSampler sampler) {
    this.sampler = sampler;
  }

  @Override
  public TrialStates run() {
    return new TrialStates(sampler.states(1), false, true);
  }
}
