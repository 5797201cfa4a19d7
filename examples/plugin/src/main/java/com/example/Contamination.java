package com.example;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.ambiguity.Polyhedron;
import io.dasddp.api.milp.Row;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Mixtures of the reference with any other distribution, whose weight is the radius. */
public final class Contamination implements AmbiguitySet {
  private static final Setting<Boolean> UNSEEN =
      Setting.flag("unseen", "whether outcomes of probability zero may gain mass", true);

  @Override
  public String id() {
    return "contamination";
  }

  @Override
  public String description() {
    return "The reference mixed with a share of any other distribution";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(UNSEEN);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.POLYHEDRAL, Capability.CONVEX_IN_RADIUS);
  }

  @Override
  public double radiusLimit() {
    return 1;
  }

  @Override
  public Oracle around(Distribution reference, Settings settings) {
    return new Mixtures(reference, settings.get(UNSEEN));
  }

  private record Mixtures(Distribution reference, boolean unseen) implements Oracle {
    @Override
    public double[] maximize(double[] values, double radius) {
      double[] p = new double[values.length];
      int best = -1;
      for (int i = 0; i < p.length; i++) {
        p[i] = (1 - radius) * reference.probability(i);
        if (mayGain(i) && (best < 0 || values[i] > values[best])) {
          best = i;
        }
      }
      p[best] += radius;
      return p;
    }

    @Override
    public Optional<Polyhedron> polyhedron(double radius) {
      List<Row> rows = new ArrayList<>();
      for (int i = 0; i < reference.size(); i++) {
        double least = (1 - radius) * reference.probability(i);
        rows.add(Row.builder().add(i, 1).between(least, mayGain(i) ? 1 : 0));
      }
      return Optional.of(new Polyhedron(reference.size(), 0, rows));
    }

    private boolean mayGain(int outcome) {
      return unseen || reference.probability(outcome) > 0;
    }
  }
}
