package io.dasddp.formats.internal.sof;

import io.dasddp.api.model.Distribution;
import io.dasddp.formats.internal.Probabilities;
import io.dasddp.io.FilePosition;
import io.dasddp.io.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One node of a linear policy graph.
 *
 * @param json the node, whose key is its name
 * @param subproblem the object with its states, random variables and MathOptFormat model
 * @param discount the probability of reaching it
 */
record SofNode(Json json, Json subproblem, double discount) {
  /** Returns the nodes in stage order, and refuses a graph that is not a line. */
  static List<SofNode> line(Json document, Consumer<String> warnings) {
    Map<String, Json> nodes = document.get("nodes").members();
    boolean edgeList = document.find("subproblems").isEmpty();
    Map<String, Map<String, Json>> edges = edgeList ? edges(document) : Map.of();
    List<SofNode> line = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Json at = document.get("root");
    String name = edgeList ? at.get("name").text() : "root";
    double discount = 1;
    while (true) {
      Map<String, Json> successors =
          edgeList ? edges.getOrDefault(name, Map.of()) : at.members("successors");
      List<String> next =
          successors.entrySet().stream()
              .filter(edge -> Probabilities.of(edge.getValue()) > 0)
              .map(Map.Entry::getKey)
              .toList();
      if (next.isEmpty()) {
        break;
      }
      if (next.size() > 1) {
        throw at.refusal(
            "'"
                + name
                + "' has "
                + next.size()
                + " successors, so this is a Markov graph or a tree; only a line of stages with independent outcomes can be solved");
      }
      name = next.get(0);
      Json edge = Objects.requireNonNull(successors.get(name));
      at = nodes.get(name);
      if (at == null) {
        throw edge.refusal("there is no node '" + name + "'");
      }
      if (!seen.add(name)) {
        throw edge.refusal(
            "the edge back to '"
                + name
                + "' makes the graph cyclic; unroll it to a finite number of stages");
      }
      if (edge.number() < 1 - Probabilities.NOISE) {
        warnings.accept(
            edge.place() + ": the probability " + edge.number() + " discounts the later stages");
        discount *= edge.number();
      }
      line.add(new SofNode(at, edgeList ? at : subproblem(document, at), discount));
    }
    if (line.isEmpty()) {
      throw at.refusal("the root has no successor; add an edge to the first stage");
    }
    for (Json node : nodes.values()) {
      if (!seen.contains(node.key())) {
        warnings.accept(node.place() + ": no edge reaches this node, so it was left out");
      }
    }
    return line;
  }

  private static Map<String, Map<String, Json>> edges(Json document) {
    if (document.find("edges").isEmpty()) {
      throw document.refusal("'subproblems' is missing; add it");
    }
    Map<String, Map<String, Json>> edges = new HashMap<>();
    for (Json edge : document.items("edges")) {
      Map<String, Json> successors =
          edges.computeIfAbsent(edge.get("from").text(), from -> new LinkedHashMap<>());
      if (successors.put(edge.get("to").text(), edge.get("probability")) != null) {
        throw edge.refusal("this edge is listed twice");
      }
    }
    return edges;
  }

  private static Json subproblem(Json document, Json node) {
    node.allowOnly("subproblem", "realizations", "successors");
    Json subproblem = document.get("subproblems").get(node.get("subproblem").text());
    subproblem.allowOnly("state_variables", "random_variables", "subproblem");
    return subproblem;
  }

  /** Returns the MathOptFormat model. */
  Json program() {
    return subproblem.get("subproblem");
  }

  /** Returns the reference distribution. */
  Distribution distribution(Consumer<String> warnings) {
    List<String> names = subproblem.items("random_variables").stream().map(Json::text).toList();
    List<Json> realizations = json.items("realizations");
    if (realizations.isEmpty()) {
      if (!names.isEmpty()) {
        throw json.refusal(
            "the random variable '" + names.get(0) + "' has no realizations; list them");
      }
      return new Distribution(names, new double[] {1}, new double[1][0]);
    }
    FilePosition place = json.get("realizations").place();
    Probabilities.checkSize(realizations.size(), names.size(), place);
    double[] given =
        realizations.stream()
            .mapToDouble(one -> Probabilities.of(one.get("probability")))
            .toArray();
    double[][] values =
        realizations.stream().map(one -> support(one, names, Map.of())).toArray(double[][]::new);
    return new Distribution(names, Probabilities.rescaled(given, place, warnings), values);
  }

  /** Returns the random vector in an object's support, which may leave out those with a default. */
  static double[] support(Json holder, List<String> names, Map<String, Double> defaults) {
    Map<String, Json> unused = new LinkedHashMap<>(holder.members("support"));
    double[] vector = new double[names.size()];
    for (int k = 0; k < vector.length; k++) {
      Json given = unused.remove(names.get(k));
      Double fallback = defaults.get(names.get(k));
      if (given != null) {
        vector[k] = given.number();
      } else if (fallback != null) {
        vector[k] = fallback;
      } else {
        throw holder.refusal("the support has no value for '" + names.get(k) + "'; add one");
      }
    }
    if (!unused.isEmpty()) {
      throw unused
          .values()
          .iterator()
          .next()
          .refusal("it is not among the random_variables of the subproblem");
    }
    return vector;
  }
}
