package io.dasddp.api.training;

import io.dasddp.api.policy.Simulation;

/**
 * One policy of a sweep.
 *
 * @param options what it was trained with
 * @param result what training proved
 * @param simulation how it did on the paths that all points share
 */
public record SweepPoint(TrainingOptions options, Result result, Simulation simulation) {}
