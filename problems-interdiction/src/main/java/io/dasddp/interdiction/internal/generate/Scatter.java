package io.dasddp.interdiction.internal.generate;

import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Cost;
import io.dasddp.interdiction.internal.instance.Customer;
import io.dasddp.interdiction.internal.instance.Facility;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Place;
import io.dasddp.interdiction.internal.instance.Position;
import io.dasddp.interdiction.internal.instance.Quantity;
import io.dasddp.interdiction.internal.instance.Sites;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The paper's recipe for MS-FLIP: sites at distinct points of a 100 by 100 grid. A demand is normal
 * with a whole mean from 20 to 40 and a quarter of that as its deviation, within [1, 60] and
 * rounded.
 */
public record Scatter(int facilities, int customers) {
  private static final int SIDE = 100;

  /** Refuses more sites than the grid has points. */
  public Scatter {
    Sites.checkSize(facilities, customers);
    Checks.count("sites", (long) facilities + customers, 2, (long) SIDE * SIDE);
  }

  /** Returns an instance. Distances are in units of the grid's side. */
  public Instance generate(InstanceSampler horizon) {
    SplittableRandom random = new SplittableRandom(horizon.seed());
    Set<Position> taken = new LinkedHashSet<>();
    while (taken.size() < facilities + customers) {
      taken.add(
          new Position(
              random.nextInt(1, SIDE + 1) / (double) SIDE,
              random.nextInt(1, SIDE + 1) / (double) SIDE));
    }
    Iterator<Position> points = taken.iterator();
    List<Facility> sites = new ArrayList<>();
    for (int m = 1; m <= facilities; m++) {
      sites.add(new Facility(new Place(String.valueOf(m), points.next()), Cost.UNIT));
    }
    List<Customer> served = new ArrayList<>();
    for (int c = 1; c <= customers; c++) {
      int mean = random.nextInt(20, 41);
      served.add(
          Customer.located(
              new Place(String.valueOf(c), points.next()),
              new Quantity.Normal(mean, mean / 4.0, 1, 60, true),
              sites));
    }
    return horizon.sample("facilities-" + facilities + "x" + customers, new Sites(sites, served));
  }
}
