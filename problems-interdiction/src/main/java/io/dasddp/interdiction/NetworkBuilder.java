package io.dasddp.interdiction;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Network;
import io.dasddp.interdiction.internal.instance.NetworkDraft;
import io.dasddp.interdiction.internal.instance.Place;
import io.dasddp.interdiction.internal.instance.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Collects a maximum-flow instance, from {@link Interdiction#network}. It is not thread-safe. Bad
 * input is refused with an {@link InvalidInputException}, at the latest when the instance is made.
 */
public final class NetworkBuilder {
  private final String source;
  private final String sink;
  private final List<Place> nodes = new ArrayList<>();
  private final List<Consumer<NetworkDraft>> arcs = new ArrayList<>();
  private final StageList stages;

  NetworkBuilder(String name, String source, String sink) {
    this.source = source;
    this.sink = sink;
    this.stages = new StageList(name);
  }

  /** Places a node on the map. Place all nodes, or none to let the arcs' ends define them. */
  public NetworkBuilder node(String name, double x, double y) {
    nodes.add(new Place(name, new Position(x, y)));
    return this;
  }

  /**
   * Adds a directed arc.
   *
   * @param cost of an attack: none for 1, one for all stages, or one for each; a single infinite
   *     cost means that it cannot be attacked
   */
  public NetworkBuilder arc(String name, String from, String to, Amount capacity, double... cost) {
    double[] costs = cost.clone();
    arcs.add(
        draft ->
            Checks.at(
                "arc '" + name + "'",
                () -> draft.arc(name, from, to, capacity.quantity, StageList.cost(costs), 1)));
    return this;
  }

  /**
   * Appends a stage whose outcomes are known, in place of sampling.
   *
   * @param probabilities one for each outcome
   * @param outcomes for each outcome, the values of the random capacities in the order they were
   *     added
   */
  public NetworkBuilder stage(double budget, double[] probabilities, double[][] outcomes) {
    stages.add(budget, probabilities, outcomes);
    return this;
  }

  /** Returns the instance with the stages that {@link #stage} listed. */
  public Interdiction build() {
    return stages.build(network());
  }

  /**
   * Returns an instance whose equally likely outcomes are drawn from the capacities' distributions.
   */
  public Interdiction sample(Horizon horizon) {
    return stages.sample(network(), horizon);
  }

  private Network network() {
    NetworkDraft draft = new NetworkDraft(nodes);
    arcs.forEach(arc -> arc.accept(draft));
    return draft.build(source, sink, false);
  }
}
