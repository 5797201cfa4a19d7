package io.dasddp.formats.internal.sof;

import io.dasddp.api.model.Domain;
import io.dasddp.formats.internal.Bounds;
import io.dasddp.io.json.Json;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the MathOptFormat sets that are boxes, with or without integrality. */
final class Sets {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private Sets() {}

  /** Returns the domain of each row; for a semi-continuous set, the least that holds the set. */
  static List<Domain> domains(Json set, int rows) {
    String type = Functions.type(set);
    List<Domain> domains =
        switch (type) {
          case "LessThan" -> List.of(Domain.continuous(-INFINITY, upper(set.get("upper"))));
          case "GreaterThan" -> List.of(Domain.continuous(lower(set.get("lower")), INFINITY));
          case "EqualTo", "Parameter" ->
              List.of(Domain.continuous(set.get("value").number(), set.get("value").number()));
          case "Interval" -> List.of(interval(set));
          case "ZeroOne" -> List.of(Domain.BINARY);
          case "Integer" -> List.of(Domain.integer(-INFINITY, INFINITY));
          case "Semicontinuous", "Semiinteger" ->
              List.of(
                  new Domain(
                      Math.min(0, interval(set).lower()),
                      Math.max(0, interval(set).upper()),
                      type.equals("Semiinteger")));
          case "Reals" -> repeated(set, Domain.FREE);
          case "Zeros" -> repeated(set, Domain.continuous(0, 0));
          case "Nonnegatives" -> repeated(set, Domain.NON_NEGATIVE);
          case "Nonpositives" -> repeated(set, Domain.continuous(-INFINITY, 0));
          case "HyperRectangle" -> box(set);
          default ->
              throw set.refusal(
                  "the set '"
                      + type
                      + "' is outside the model class; write it with linear constraints and integer variables");
        };
    checkDimension(set, domains.size(), rows);
    return domains;
  }

  static void checkDimension(Json set, int dimension, int rows) {
    if (dimension != rows) {
      throw set.refusal(
          "the set has dimension " + dimension + " but the function has " + rows + " rows");
    }
  }

  static Domain interval(Json set) {
    return Domain.continuous(lower(set.get("lower")), upper(set.get("upper")));
  }

  private static List<Domain> repeated(Json set, Domain domain) {
    return Collections.nCopies(Math.max(0, (int) set.get("dimension").number()), domain);
  }

  private static List<Domain> box(Json set) {
    List<Json> lower = set.get("lower").items();
    List<Json> upper = set.get("upper").items();
    if (lower.size() != upper.size()) {
      throw set.refusal("'lower' and 'upper' must be equally long");
    }
    return IntStream.range(0, lower.size())
        .mapToObj(i -> Domain.continuous(lower(lower.get(i)), upper(upper.get(i))))
        .toList();
  }

  // JSON has no infinity, and some writers put null in its place.
  private static double lower(Json bound) {
    return bound.isNull() ? -INFINITY : Bounds.of(bound.number());
  }

  private static double upper(Json bound) {
    return bound.isNull() ? INFINITY : Bounds.of(bound.number());
  }
}
