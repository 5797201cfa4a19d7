package io.dasddp.core.internal.node;

import io.dasddp.core.internal.graph.Point;
import java.io.Serializable;

/**
 * A stage's solution where it may choose its own point of a continuous support.
 *
 * @param solution its cost and bound leave out the price paid for the distance
 * @param point the random vector chosen
 * @param distance the distance that was paid for
 */
public record SupportSolution(StageSolution solution, Point point, double distance)
    implements Serializable {}
