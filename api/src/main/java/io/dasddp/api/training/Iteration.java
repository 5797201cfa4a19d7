package io.dasddp.api.training;

import java.util.OptionalDouble;

/**
 * The standing after one iteration. Values are in the model's own sense, and counts are totals.
 *
 * @param number counted from 1
 * @param bound the proven bound on the optimum
 * @param policyValue the exact value of the best policy so far, if one was evaluated
 * @param seconds the time since training began
 * @param cuts the refinements of the approximations, each made of one cut for each outcome
 * @param lpSolves the linear programs solved, those inside the engine's branching included
 * @param milpSolves the mixed-integer programs handed to the backend
 */
public record Iteration(
    int number,
    double bound,
    OptionalDouble policyValue,
    double seconds,
    long cuts,
    long lpSolves,
    long milpSolves) {}
