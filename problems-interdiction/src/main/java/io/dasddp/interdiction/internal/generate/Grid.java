package io.dasddp.interdiction.internal.generate;

import io.dasddp.interdiction.internal.instance.Arc;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Cost;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Network;
import io.dasddp.interdiction.internal.instance.Place;
import io.dasddp.interdiction.internal.instance.Position;
import io.dasddp.interdiction.internal.instance.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * The paper's recipe for networks, after Cormican, Morton and Wood. Arcs point right along the
 * rows, down in the outer columns, and up or down at random in the others. The arcs at the source
 * and sink and in the outer columns are unlimited and cannot be attacked, as in the published
 * instances.
 *
 * @param interdictable the share of the other arcs that can be attacked, at a cost of 1
 */
public record Grid(int rows, int columns, double interdictable) {
  /** Refuses a grid that is too small or too large. */
  public Grid {
    Checks.count("rows", rows, 1, Checks.ITEMS);
    Checks.count("columns", columns, 2, Checks.ITEMS);
    Checks.count("grid nodes", (long) rows * columns, 2, Checks.ITEMS / 3);
    Checks.share("the interdictable share", interdictable);
  }

  /** Returns an MS-MFIP instance whose limited arcs all have one capacity distribution. */
  public Instance generate(Quantity.Sampled capacity, InstanceSampler horizon) {
    return horizon.sample(
        "max-flow-" + rows + "x" + columns, network(horizon.seed(), random -> capacity, false));
  }

  Network network(long seed, Function<RandomGenerator, Quantity> capacity, boolean attacksMayFail) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int sink = rows * columns + 1;
    List<Place> nodes = new ArrayList<>();
    nodes.add(new Place("source", new Position(0, (rows + 1) / 2.0)));
    List<Link> links = new ArrayList<>();
    for (int node = 1; node < sink; node++) {
      int column = (node - 1) / rows + 1;
      int row = (node - 1) % rows;
      nodes.add(new Place(String.valueOf(node), new Position(column, rows - row)));
      if (column == 1) {
        links.add(new Link(0, node, false));
      }
      links.add(
          column == columns ? new Link(node, sink, false) : new Link(node, node + rows, true));
      if (row < rows - 1) {
        boolean inner = column > 1 && column < columns;
        links.add(
            inner && random.nextBoolean()
                ? new Link(node + 1, node, true)
                : new Link(node, node + 1, inner));
      }
    }
    nodes.add(new Place("sink", new Position(columns + 1, (rows + 1) / 2.0)));
    List<Link> limited = new ArrayList<>(links.stream().filter(Link::limited).toList());
    Collections.shuffle(limited, random);
    Set<Link> open =
        new HashSet<>(limited.subList(0, (int) Math.round(interdictable * limited.size())));
    List<Arc> arcs = new ArrayList<>();
    for (Link link : links) {
      arcs.add(
          new Arc(
              String.valueOf(arcs.size() + 1),
              link.from(),
              link.to(),
              link.limited() ? capacity.apply(random) : Quantity.unlimited(),
              open.contains(link) ? Cost.UNIT : Cost.NEVER));
    }
    return new Network(nodes, 0, sink, arcs, attacksMayFail);
  }

  private record Link(int from, int to, boolean limited) {}
}
