package io.dasddp.formats.internal.sof;

import io.dasddp.api.model.Expression;
import io.dasddp.io.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Turns MathOptFormat functions into expressions. */
final class Functions {
  private Functions() {}

  /** Returns the type of a function or set, which early versions call its head. */
  static String type(Json json) {
    return json.find("head").orElseGet(() -> json.get("type")).text();
  }

  /** Returns the names, if the function is just one variable or a vector of them. */
  static List<Json> bareVariables(Json function) {
    return switch (type(function)) {
      case "Variable" -> List.of(function.get("name"));
      case "SingleVariable" -> List.of(function.get("variable"));
      case "VectorOfVariables" -> function.get("variables").items();
      default -> List.of();
    };
  }

  /** Returns one expression for each row of a function. */
  static List<Expression> rows(Json function, Function<Json, Expression> variables) {
    String type = type(function);
    List<Expression> rows = new ArrayList<>();
    switch (type) {
      case "Variable", "SingleVariable", "VectorOfVariables" -> {
        return bareVariables(function).stream().map(variables).toList();
      }
      case "ScalarAffineFunction", "ScalarQuadraticFunction" ->
          rows.add(Expression.of(function.get("constant").number()));
      case "VectorAffineFunction", "VectorQuadraticFunction" ->
          function
              .get("constants")
              .items()
              .forEach(constant -> rows.add(Expression.of(constant.number())));
      default ->
          throw function.refusal(
              "the function type '"
                  + type
                  + "' is nonlinear or unknown; write it as an affine function, or as a quadratic one of random variables times variables");
    }
    boolean vector = type.startsWith("Vector");
    for (String list :
        type.contains("Affine") ? List.of("terms") : List.of("affine_terms", "quadratic_terms")) {
      for (Json item : function.get(list).items()) {
        int row = vector ? row(item.get("output_index"), rows.size()) : 0;
        Json term = vector ? item.get("scalar_term") : item;
        Expression factors =
            list.equals("quadratic_terms")
                ? product(term, variables)
                : variables.apply(term.get("variable"));
        double coefficient = term.get("coefficient").number();
        if (coefficient != 0) {
          rows.set(row, rows.get(row).plus(factors.times(coefficient)));
        }
      }
    }
    return rows;
  }

  /** The function is x'Qx / 2 with a symmetric Q, so only a diagonal entry is halved. */
  private static Expression product(Json term, Function<Json, Expression> variables) {
    Json first = term.get("variable_1");
    Json second = term.get("variable_2");
    Expression product = variables.apply(first).times(variables.apply(second));
    return first.text().equals(second.text()) ? product.times(0.5) : product;
  }

  private static int row(Json index, int rows) {
    double value = index.number();
    if (value < 1 || value > rows || value != Math.rint(value)) {
      throw index.refusal("it must be a whole number from 1 to " + rows);
    }
    return (int) value - 1;
  }
}
