package io.dasddp.interdiction.internal.convert;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.file.Input;
import io.dasddp.interdiction.internal.generate.InstanceSampler;
import io.dasddp.interdiction.internal.instance.Arc;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Customer;
import io.dasddp.interdiction.internal.instance.Facility;
import io.dasddp.interdiction.internal.instance.Infrastructure;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Network;
import io.dasddp.interdiction.internal.instance.Period;
import io.dasddp.interdiction.internal.instance.Place;
import io.dasddp.interdiction.internal.instance.Position;
import io.dasddp.interdiction.internal.instance.Quantity;
import io.dasddp.interdiction.internal.instance.Sites;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A network or a set of sites with fixed values, read from a user's file, that is to be given
 * stages.
 */
public final class NominalProblem {
  private final String name;
  private final Infrastructure problem;

  private NominalProblem(Path file, Infrastructure problem) {
    this.name = Input.stem(file);
    this.problem = problem;
  }

  /**
   * Reads a CSV table of arcs, a DIMACS max-flow file or a TNTP network, told apart by content.
   *
   * @param source the source's name; only a DIMACS file has its own
   * @param sink the sink's name, likewise
   */
  public static NominalProblem network(
      Path file, @Nullable String source, @Nullable String sink, Consumer<String> warnings) {
    return new NominalProblem(
        file, Input.text(file, warnings, text -> NetworkFiles.read(text, source, sink)));
  }

  /** Reads a CSV table of facilities and customers. */
  public static NominalProblem sites(Path file, Consumer<String> warnings) {
    return new NominalProblem(
        file,
        Input.text(file, warnings, text -> sites(ItemTable.parse(text, "name", "type", "x", "y"))));
  }

  /**
   * Returns an instance whose first stage has the nominal values and whose later ones are sampled.
   *
   * @param noise each value is uniform within this share of its nominal value
   */
  public Instance sampled(InstanceSampler horizon, double noise) {
    Checks.share("the noise", noise);
    List<Double> nominal = new ArrayList<>();
    Infrastructure noisy =
        replace(
            (item, value) -> {
              if (noise == 0 || value.value() == 0 || value.isUnlimited()) {
                return value;
              }
              nominal.add(value.value());
              return new Quantity.Uniform(
                  value.value() * (1 - noise), value.value() * (1 + noise), false);
            });
    List<Period> periods = new ArrayList<>(horizon.sample(name, noisy).periods());
    periods.set(0, known(horizon.budget(), noisy, nominal));
    return new Instance(name, noisy, periods);
  }

  /**
   * Returns an instance whose outcomes are the rows of a CSV table. What has no column keeps its
   * nominal value, and so does everything in a first stage that has no row.
   */
  public Instance observed(Path file, double budget, Consumer<String> warnings) {
    return Input.text(
        file,
        warnings,
        text -> {
          ObservationTable observations = new ObservationTable(ItemTable.parse(text, "stage"));
          List<Double> nominal = new ArrayList<>();
          Infrastructure random =
              replace(
                  (item, value) -> {
                    if (value.isUnlimited() || !observations.claim(item)) {
                      return value;
                    }
                    nominal.add(value.value());
                    return new Quantity.Observed();
                  });
          return new Instance(name, random, observations.periods(known(budget, random, nominal)));
        });
  }

  private static Period known(double budget, Infrastructure problem, List<Double> values) {
    return Period.equallyLikely(
        budget,
        problem.randomNames(),
        new double[][] {values.stream().mapToDouble(Double::doubleValue).toArray()});
  }

  /** Changes each capacity or demand, in the order of the random vector. */
  private Infrastructure replace(Change change) {
    if (problem instanceof Network network) {
      List<Arc> arcs =
          network.arcs().stream()
              .map(
                  a ->
                      new Arc(
                          a.name(),
                          a.from(),
                          a.to(),
                          change.apply(a.name(), (Quantity.Fixed) a.capacity()),
                          a.cost()))
              .toList();
      return new Network(network.nodes(), network.source(), network.sink(), arcs, false);
    }
    Sites sites = (Sites) problem;
    return new Sites(
        sites.facilities(),
        sites.customers().stream()
            .map(
                c ->
                    new Customer(
                        c.place(),
                        change.apply(c.place().name(), (Quantity.Fixed) c.demand()),
                        c.distances()))
            .toList());
  }

  private static Sites sites(ItemTable table) {
    List<Facility> facilities = new ArrayList<>();
    List<Customer> unplaced = new ArrayList<>();
    table.forEach(
        row -> {
          Place place = new Place(row.name("name"), new Position(row.number("x"), row.number("y")));
          if (row.says("type", "facility")) {
            facilities.add(new Facility(place, row.cost()));
          } else if (row.says("type", "customer")) {
            unplaced.add(new Customer(place, new Quantity.Fixed(row.number("demand")), List.of()));
          } else {
            throw new InvalidInputException(
                "the type is '" + row.text("type") + "'; it must be facility or customer");
          }
        });
    return Sites.located(facilities, unplaced);
  }

  private interface Change {
    Quantity apply(String item, Quantity.Fixed value);
  }
}
