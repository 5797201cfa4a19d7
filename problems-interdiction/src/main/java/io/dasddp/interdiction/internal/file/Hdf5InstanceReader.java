package io.dasddp.interdiction.internal.file;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.file.Hdf5Arrays.Numbers;
import io.dasddp.interdiction.internal.instance.Arc;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Cost;
import io.dasddp.interdiction.internal.instance.Customer;
import io.dasddp.interdiction.internal.instance.Facility;
import io.dasddp.interdiction.internal.instance.Infrastructure;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Network;
import io.dasddp.interdiction.internal.instance.Period;
import io.dasddp.interdiction.internal.instance.Place;
import io.dasddp.interdiction.internal.instance.Position;
import io.dasddp.interdiction.internal.instance.Quantity;
import io.dasddp.interdiction.internal.instance.Reachability;
import io.dasddp.interdiction.internal.instance.Sites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads the layout in which Kang and Bansal published their instances. Everything is named by its
 * number in the file, counted from 1, and stage 1 takes only the first realization.
 */
final class Hdf5InstanceReader {
  private static final List<String> DATASETS =
      List.of(
          "budget",
          "interdict_cost",
          "arcs",
          "num_node",
          "capacity",
          "demand",
          "distance",
          "loc_facility",
          "loc_customer");

  private final Hdf5Arrays file;

  private Hdf5InstanceReader(Hdf5Arrays file) {
    this.file = file;
  }

  static Instance read(String name, byte[] bytes) {
    Hdf5InstanceReader reader = new Hdf5InstanceReader(new Hdf5Arrays(bytes, DATASETS));
    return reader.file.has("demand") ? reader.facilities(name) : reader.maxFlow(name);
  }

  private Instance maxFlow(String name) {
    Numbers capacity = file.get("capacity", -1, -1, -1);
    int count = capacity.length(0);
    Checks.count("arcs", count, 2, Checks.ITEMS);
    Numbers ends = file.get("arcs", 2, count);
    Numbers costs = file.get("interdict_cost", count);
    int nodes = whole("num_node", file.get("num_node").flat(0), Checks.ITEMS);
    double budget = Arrays.stream(budgets(capacity.length(2))).max().orElseThrow();
    List<Arc> arcs = new ArrayList<>();
    for (int a = 0; a < count; a++) {
      int from = whole("the tail of arc " + (a + 1), ends.at(0, a), nodes) - 1;
      int to = whole("the head of arc " + (a + 1), ends.at(1, a), nodes) - 1;
      arcs.add(
          new Arc(
              String.valueOf(a + 1),
              from,
              to,
              new Quantity.Observed(),
              costs.flat(a) > budget ? Cost.NEVER : Cost.of(costs.flat(a))));
    }
    // The first arc only returns the flow from the sink to the source.
    Arc back = arcs.get(0);
    BitSet unlimited = unlimited(arcs, capacity);
    unlimited.stream()
        .forEach(
            a ->
                arcs.set(
                    a,
                    new Arc(
                        arcs.get(a).name(),
                        arcs.get(a).from(),
                        arcs.get(a).to(),
                        Quantity.unlimited(),
                        Cost.NEVER)));
    List<Place> places =
        IntStream.rangeClosed(1, nodes).mapToObj(n -> new Place(String.valueOf(n), null)).toList();
    Network network = new Network(places, back.to(), back.from(), arcs.subList(1, count), false);
    return instance(
        name,
        network,
        capacity,
        IntStream.range(1, count).filter(a -> !unlimited.get(a)).toArray());
  }

  /**
   * Finds the arcs whose capacity stands for infinity. They cannot be attacked and always have the
   * file's largest capacity, and a cut that avoids them shows that no flow can exceed it.
   */
  private static BitSet unlimited(List<Arc> arcs, Numbers capacity) {
    int count = arcs.size();
    double[] most =
        IntStream.range(0, count).mapToDouble(a -> capacity.slice(a).max().orElseThrow()).toArray();
    double largest = Arrays.stream(most, 1, count).max().orElseThrow();
    BitSet large = new BitSet();
    IntStream.range(1, count)
        .filter(
            a -> !arcs.get(a).cost().isFinite() && capacity.slice(a).allMatch(c -> c == largest))
        .forEach(large::set);
    BitSet near =
        Reachability.from(
            arcs.get(0).to(), large.stream().mapToObj(arcs::get).toList(), arc -> true);
    double cut =
        IntStream.range(1, count)
            .filter(a -> near.get(arcs.get(a).from()) && !near.get(arcs.get(a).to()))
            .mapToDouble(a -> most[a])
            .sum();
    return !near.get(arcs.get(0).from()) && cut <= largest ? large : new BitSet();
  }

  private Instance facilities(String name) {
    Numbers demand = file.get("demand", -1, -1, -1);
    int count = demand.length(0);
    Numbers distance = file.get("distance", -1, count);
    int sites = distance.length(0);
    Sites.checkSize(sites, count);
    List<Facility> facilities =
        IntStream.range(0, sites)
            .mapToObj(
                m ->
                    new Facility(
                        place("loc_facility", sites, m),
                        file.has("interdict_cost")
                            ? Cost.of(file.get("interdict_cost", sites).flat(m))
                            : Cost.UNIT))
            .toList();
    List<Customer> customers =
        IntStream.range(0, count)
            .mapToObj(
                c ->
                    new Customer(
                        place("loc_customer", count, c),
                        new Quantity.Observed(),
                        IntStream.range(0, sites).mapToObj(m -> distance.at(m, c)).toList()))
            .toList();
    return instance(
        name, new Sites(facilities, customers), demand, IntStream.range(0, count).toArray());
  }

  private Place place(String dataset, int count, int index) {
    Position position = null;
    if (file.has(dataset)) {
      Numbers positions = file.get(dataset, 2, count);
      position = new Position(positions.at(0, index), positions.at(1, index));
    }
    return new Place(String.valueOf(index + 1), position);
  }

  private Instance instance(String name, Infrastructure problem, Numbers observed, int[] items) {
    double[] budgets = budgets(observed.length(2));
    Checks.tree(budgets.length, observed.length(1), items.length);
    List<String> names = problem.randomNames();
    List<Period> periods = new ArrayList<>();
    for (int t = 0; t < budgets.length; t++) {
      double budget = budgets[t];
      double[][] values = new double[t == 0 ? 1 : observed.length(1)][items.length];
      for (int i = 0; i < values.length; i++) {
        for (int k = 0; k < items.length; k++) {
          values[i][k] = observed.at(items[k], i, t);
        }
      }
      periods.add(Checks.at("stage " + (t + 1), () -> Period.equallyLikely(budget, names, values)));
    }
    return new Instance(name, problem, periods);
  }

  private double[] budgets(int stages) {
    boolean shared = file.any("budget").size() == 1;
    Numbers budgets = shared ? file.any("budget") : file.get("budget", stages);
    return IntStream.range(0, stages).mapToDouble(t -> budgets.flat(shared ? 0 : t)).toArray();
  }

  private static int whole(String what, double value, int most) {
    if (!(value >= 1 && value <= most && value == Math.rint(value))) {
      throw new InvalidInputException(
          what + " is " + value + "; it must be a whole number from 1 to " + most);
    }
    return (int) value;
  }
}
