package io.dasddp.core.internal.graph;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What comes after a node, or after the root. The attitude weighs its branches, and one cost-to-go
 * stands for them all. Nothing else in the engine knows what follows a node.
 *
 * @param index its position in the problem
 * @param children the positions of their nodes; none at the end of the horizon
 * @param branches each outcome of each child
 * @param reference the probability and random vector of each branch
 * @param floors for each branch, a bound on the cost from there on at every state
 * @param encoding of the states that are handed on
 * @param domains of those states, as the engine holds them
 * @param radius of the ambiguity set, as a function of the state
 * @param support the continuous support that stands in for the branches, if there is one
 * @param interior a point well inside the states that can arrive
 * @param givenBound the user's bound on the cost-to-go, or negative infinity
 */
public record Successors(
    int index,
    List<Integer> children,
    List<Branch> branches,
    Distribution reference,
    List<Double> floors,
    Encoding encoding,
    List<Domain> domains,
    Cut radius,
    @Nullable Support support,
    Point interior,
    double givenBound)
    implements Serializable {
  /** The distribution of an event that is certain. */
  static final Distribution CERTAIN =
      new Distribution(List.of(), new double[] {1}, new double[1][0]);

  /** A child and one of its outcomes. */
  public record Branch(int node, int outcome) implements Serializable {}

  /** Returns the successors that are one child for certain. */
  public static Successors only(
      Node child, Encoding encoding, Cut radius, Point interior, double givenBound) {
    StageProgram program = child.program();
    return new Successors(
        child.arrival(),
        List.of(child.index()),
        IntStream.range(0, child.outcomes()).mapToObj(i -> new Branch(child.index(), i)).toList(),
        program.distribution(),
        child.floors(),
        encoding,
        List.copyOf(program.stateDomains()),
        radius,
        program.support(),
        interior,
        givenBound);
  }

  /** Returns the end of the horizon, which takes some states and costs nothing. */
  public static Successors none(int index, Encoding encoding) {
    double[] origin = new double[encoding.size()];
    return new Successors(
        index,
        List.of(),
        List.of(),
        CERTAIN,
        List.of(0.0),
        encoding,
        encoding.parts().stream().map(Encoding.Part::domain).toList(),
        new Cut(0, origin),
        null,
        new Point(origin),
        Double.NEGATIVE_INFINITY);
  }

  public boolean isEnd() {
    return branches.isEmpty();
  }

  /** Returns whether the cost-to-go is bounded below over all states. */
  public boolean hasFloor() {
    return !floors.contains(Problem.NO_FLOOR);
  }

  public double floor() {
    return Collections.min(floors);
  }

  public boolean hasBinaryStates() {
    return domains.stream().allMatch(Domain::isBinary);
  }
}
