package io.dasddp.api.model;

import io.dasddp.api.InvalidInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Multiplies expressions out into terms, checking that they belong to one stage and are linear. */
final class Expansion {
  private record Factors(int variable, int random) {}

  private record Pending(Expression expression, double weight) {}

  private final List<Variable> variables;
  private final List<RandomVariable> randoms;

  Expansion(List<Variable> variables, List<RandomVariable> randoms) {
    this.variables = variables;
    this.randoms = randoms;
  }

  /** Returns the terms in order of first use, with like terms merged and zeros left out. */
  List<Term> terms(Expression root) {
    Map<Factors, Double> sums = new LinkedHashMap<>();
    // Sums built in a loop are as deep as they are long, so they are walked without recursion.
    Deque<Pending> stack = new ArrayDeque<>();
    stack.push(new Pending(root, 1));
    while (!stack.isEmpty()) {
      Pending next = stack.pop();
      if (next.expression instanceof Combination node && node.kind == Combination.Kind.WEIGHTED) {
        stack.push(new Pending(node.sides.get(1), next.weight * node.number));
        stack.push(new Pending(node.sides.get(0), next.weight));
        continue;
      }
      for (Term term : leaf(next.expression)) {
        sums.merge(
            new Factors(term.variable(), term.random()),
            next.weight * term.coefficient(),
            Double::sum);
      }
    }
    List<Term> terms = new ArrayList<>();
    sums.forEach(
        (factors, sum) -> {
          if (!Magnitudes.usable(sum)) {
            Magnitudes.check(
                sum,
                factors.variable == Term.NONE
                    ? "a constant"
                    : "the coefficient of '" + variables.get(factors.variable).name() + "'");
          }
          if (sum != 0) {
            terms.add(new Term(factors.variable, factors.random, sum));
          }
        });
    return List.copyOf(terms);
  }

  private List<Term> leaf(Expression expression) {
    if (expression instanceof Variable variable) {
      checkOwned(variables, variable.index(), variable);
      return List.of(new Term(variable.index(), Term.NONE, 1));
    }
    if (expression instanceof RandomVariable random) {
      checkOwned(randoms, random.index, random);
      return List.of(new Term(Term.NONE, random.index, 1));
    }
    Combination node = (Combination) expression;
    if (node.kind == Combination.Kind.CONSTANT) {
      return List.of(new Term(Term.NONE, Term.NONE, node.number));
    }
    List<Term> product = new ArrayList<>();
    List<Term> right = terms(node.sides.get(1));
    for (Term a : terms(node.sides.get(0))) {
      for (Term b : right) {
        product.add(
            new Term(
                single(variables, a.variable(), b.variable()),
                single(randoms, a.random(), b.random()),
                a.coefficient() * b.coefficient()));
      }
    }
    return product;
  }

  private static int single(List<? extends Expression> factors, int a, int b) {
    if (a != Term.NONE && b != Term.NONE) {
      throw new InvalidInputException(
          "the product of '"
              + factors.get(a)
              + "' and '"
              + factors.get(b)
              + "' is not linear; only a variable times a random variable is allowed");
    }
    return Math.max(a, b);
  }

  private static void checkOwned(List<? extends Expression> owned, int index, Expression used) {
    if (index >= owned.size() || !owned.get(index).equals(used)) {
      throw new InvalidInputException(
          "'" + used + "' belongs to another stage; pass values between stages as states");
    }
  }
}
