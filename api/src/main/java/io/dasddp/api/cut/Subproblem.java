package io.dasddp.api.cut;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.model.Domain;
import java.util.List;
import java.util.Optional;

/**
 * One stage under one outcome, as a function of the incoming state. Its value is the least stage
 * cost plus the current approximation of the cost-to-go. One thread uses it at a time, and no
 * method keeps or changes an array that it is given. When training stops, a method may throw an
 * unchecked exception, which must be let through. Only the engine implements it.
 */
public interface Subproblem {
  /** Returns the domain of each coordinate of the incoming state. */
  List<Domain> stateDomains();

  /**
   * Returns a finite number that the value never falls below. It is -1e30 if the value has no
   * floor, which cannot happen over binary states.
   */
  double lowerBound();

  /**
   * Returns a new array with a point well inside the states that can arrive. It may be fractional.
   */
  double[] interiorState();

  /** Returns the strength asked for: 0 at first, and one more each time training is stuck. */
  int level();

  /**
   * Solves the LP relaxation at a point, which may be fractional.
   *
   * @return the tangent that its duals give, which is a valid cut, or nothing if it is infeasible
   */
  Optional<Cut> tangent(double[] point);

  /**
   * Does as {@link #tangent} does, over the convex hull of the points at which some integer
   * variables are whole: the choices of disjunctions first, then outgoing states, then the rest.
   * The tangent never falls as the count grows, and with all of them it is tight at a binary state.
   *
   * @throws InvalidInputException if the hull is too large to build
   */
  Optional<Cut> hullTangent(double[] point, int count);

  /**
   * Solves the subproblem at a state.
   *
   * @return a proven lower bound within a relative 1e-8 of the value; positive infinity if
   *     infeasible
   */
  double value(double[] state);

  /**
   * Minimises {@code value(z) - prices · z} over all states z of the domain: the Lagrangian dual
   * function. The result's {@link Solution#bound} is the intercept of a valid cut whose slopes are
   * the prices, and its {@link Solution#values} are the best z.
   */
  Solution price(double[] prices);

  /** Loads an auxiliary program into the run's backend. The caller closes the model. */
  MilpModel load(LinearProgram program);
}
