package io.dasddp.interdiction.internal.map;

import io.dasddp.interdiction.internal.instance.Arc;
import io.dasddp.interdiction.internal.instance.Network;
import io.dasddp.interdiction.internal.instance.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Positions for a network that has none, with the source on the left and the sink on the right. It
 * makes distances on the page match those in the graph, by stress majorisation (Gansner, Koren and
 * North, 2004).
 */
final class NetworkLayout {
  private static final int MOST_RELAXED_NODES = 2000;
  private static final int ROUNDS = 150;
  private static final int HUB_DEGREE = 3;

  private final Network network;
  private final int size;
  private final List<List<Integer>> neighbours = new ArrayList<>();

  /** A terminal tied to a whole side of a grid would fold that side up, so it is placed last. */
  private final BitSet hubs = new BitSet();

  private final double[] x;
  private final double[] y;

  private NetworkLayout(Network network) {
    this.network = network;
    this.size = network.nodes().size();
    this.x = new double[size];
    this.y = new double[size];
    network.nodes().forEach(node -> neighbours.add(new ArrayList<>()));
    hubs.set(network.source());
    hubs.set(network.sink());
    for (Arc arc : network.arcs()) {
      neighbours.get(arc.from()).add(arc.to());
      neighbours.get(arc.to()).add(arc.from());
      if (arc.cost().isFinite()) {
        hubs.clear(arc.from());
        hubs.clear(arc.to());
      }
    }
    IntStream.range(0, size)
        .filter(i -> neighbours.get(i).size() < HUB_DEGREE)
        .forEach(hubs::clear);
  }

  static List<Position> of(Network network) {
    NetworkLayout layout = new NetworkLayout(network);
    layout.start();
    if (layout.size <= MOST_RELAXED_NODES) {
      layout.relax();
    }
    layout.align();
    return IntStream.range(0, layout.size)
        .mapToObj(i -> new Position(layout.x[i], layout.y[i]))
        .toList();
  }

  /** Runs from source to sink across the page, and between two distant middle nodes up it. */
  private void start() {
    int[] fromSource = hops(network.source());
    int[] fromSink = hops(network.sink());
    Arrays.setAll(x, i -> (fromSource[i] - fromSink[i]) / 2.0);
    int middle = greatest(i -> -Math.abs(x[i]));
    int[] fromTop = hops(farthestAbreast(middle));
    int[] fromBottom = hops(farthestAbreast(farthestAbreast(middle)));
    SplittableRandom jitter = new SplittableRandom(0);
    Arrays.setAll(y, i -> (fromTop[i] - fromBottom[i]) / 2.0 + jitter.nextDouble(-0.2, 0.2));
  }

  private int farthestAbreast(int node) {
    int[] hops = hops(node);
    return greatest(i -> hops[i] - 2 * Math.abs(x[i] - x[node]));
  }

  private int greatest(IntToDoubleFunction score) {
    return inner().boxed().max(Comparator.comparingDouble(score::applyAsDouble)).orElse(0);
  }

  private void relax() {
    int[] nodes = inner().toArray();
    int[][] distances = IntStream.range(0, size).mapToObj(this::hops).toArray(int[][]::new);
    for (int round = 0; round < ROUNDS && nodes.length > 1; round++) {
      for (int i : nodes) {
        double sumX = 0;
        double sumY = 0;
        double total = 0;
        for (int j : nodes) {
          if (j != i) {
            double wanted = distances[i][j];
            double dx = x[i] - x[j];
            double dy = y[i] - y[j];
            double stretch = wanted / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
            double weight = 1 / (wanted * wanted);
            sumX += weight * (x[j] + stretch * dx);
            sumY += weight * (y[j] + stretch * dy);
            total += weight;
          }
        }
        x[i] = sumX / total;
        y[i] = sumY / total;
      }
    }
  }

  /** Turns the drawing so that the flow runs to the right, and sets hubs outside it. */
  private void align() {
    int source = network.source();
    int sink = network.sink();
    for (int hub : new int[] {source, sink}) {
      if (isHub(hub)) {
        x[hub] = neighbours.get(hub).stream().mapToDouble(i -> x[i]).average().orElseThrow();
        y[hub] = neighbours.get(hub).stream().mapToDouble(i -> y[i]).average().orElseThrow();
      }
    }
    double angle = Math.atan2(y[sink] - y[source], x[sink] - x[source]);
    for (int i = 0; i < size; i++) {
      double along = x[i] * Math.cos(angle) + y[i] * Math.sin(angle);
      y[i] = y[i] * Math.cos(angle) - x[i] * Math.sin(angle);
      x[i] = along;
    }
    DoubleSummaryStatistics span = DoubleStream.of(x).summaryStatistics();
    double gap = Math.max(1.5, (span.getMax() - span.getMin()) / 8);
    x[source] = isHub(source) ? span.getMin() - gap : x[source];
    x[sink] = isHub(sink) ? span.getMax() + gap : x[sink];
  }

  private IntStream inner() {
    return IntStream.range(0, size).filter(i -> !isHub(i));
  }

  private boolean isHub(int node) {
    return hubs.get(node);
  }

  /**
   * Returns the hops to each node around hubs. One that is cut off counts as just beyond the rest.
   */
  private int[] hops(int from) {
    int[] hops = new int[size];
    Arrays.fill(hops, -1);
    hops[from] = 0;
    int farthest = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(from));
    while (!queue.isEmpty()) {
      int node = queue.remove();
      farthest = hops[node];
      for (int next : neighbours.get(node)) {
        if (hops[next] < 0 && !isHub(next)) {
          hops[next] = farthest + 1;
          queue.add(next);
        }
      }
    }
    int beyond = farthest + 1;
    return IntStream.of(hops).map(count -> count < 0 ? beyond : count).toArray();
  }
}
