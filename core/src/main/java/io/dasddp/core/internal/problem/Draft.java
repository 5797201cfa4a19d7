package io.dasddp.core.internal.problem;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Constraint;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Stage;
import io.dasddp.api.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A stage while it is being rewritten. Its first columns are the model's variables, in order. */
final class Draft {
  final int number;
  final List<String> names = new ArrayList<>();
  final List<Domain> domains = new ArrayList<>();
  final List<Integer> incoming = new ArrayList<>();
  final List<Integer> outgoing = new ArrayList<>();
  final List<Term> cost = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();
  final Distribution distribution;
  private final int variableCount;

  Draft(Stage stage, double sign) {
    number = stage.number();
    variableCount = stage.variables().size();
    stage.variables().forEach(variable -> add(variable.name(), variable.domain()));
    stage.incoming().forEach(variable -> incoming.add(variable.index()));
    stage.outgoing().forEach(variable -> outgoing.add(variable.index()));
    stage
        .objective()
        .forEach(
            term -> cost.add(new Term(term.variable(), term.random(), sign * term.coefficient())));
    constraints.addAll(stage.constraints());
    distribution = stage.distribution();
    if (!stage.disjunctions().isEmpty()) {
      throw new InvalidInputException(
          "stage " + number + " has a disjunction, which the engine cannot solve");
    }
  }

  /** Adds a column and returns its position. */
  int add(String name, Domain domain) {
    names.add(name);
    domains.add(domain);
    return names.size() - 1;
  }

  /** Returns whether the stage decides on an integer. */
  boolean hasIntegers() {
    Set<Integer> given = Set.copyOf(incoming);
    return IntStream.range(0, domains.size())
        .anyMatch(j -> domains.get(j).integral() && !given.contains(j));
  }

  /** Returns the stage with its incoming states moved to the front. */
  StageProgram finish() {
    Set<Integer> order = new LinkedHashSet<>(incoming);
    IntStream.range(0, names.size()).forEach(order::add);
    int[] position = new int[names.size()];
    int next = 0;
    for (int column : order) {
      position[column] = next++;
    }
    return new StageProgram(
        order.stream().map(names::get).toList(),
        order.stream().map(domains::get).toList(),
        Arrays.stream(position, 0, variableCount).boxed().toList(),
        incoming.size(),
        outgoing.stream().map(column -> position[column]).toList(),
        moved(cost, position),
        constraints.stream()
            .map(c -> new Constraint(c.name(), moved(c.terms(), position), c.lower(), c.upper()))
            .toList(),
        distribution);
  }

  private static List<Term> moved(List<Term> terms, int[] position) {
    List<Term> moved = new ArrayList<>(terms.size());
    for (Term term : terms) {
      moved.add(
          term.variable() == Term.NONE || position[term.variable()] == term.variable()
              ? term
              : new Term(position[term.variable()], term.random(), term.coefficient()));
    }
    return moved;
  }
}
