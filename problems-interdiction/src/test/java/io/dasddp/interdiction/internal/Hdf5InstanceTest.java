package io.dasddp.interdiction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Model;
import io.dasddp.core.Dasddp;
import io.dasddp.interdiction.internal.file.InstanceFiles;
import io.dasddp.interdiction.internal.instance.Network;
import io.dasddp.interdiction.internal.instance.Position;
import io.dasddp.interdiction.internal.instance.Sites;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files in the layout of the paper's instances, small enough to solve by hand. */
class Hdf5InstanceTest {
  @TempDir Path folder;

  /**
   * Arc 1 returns from the sink, node 3, to the source. Arc 2 feeds node 2 without limit, and arcs
   * 3 and 4 run from there to the sink. Capacities go by arc, realization and stage.
   */
  private static Map<String, Object> network(double largest) {
    double[][] large = {{largest, largest}, {largest, largest}};
    return new HashMap<>(
        Map.of(
            "num_node", 3,
            "arcs", new int[][] {{3, 1, 2, 2}, {1, 2, 3, 3}},
            "interdict_cost", new double[] {99, 99, 1, 1},
            "budget", new double[] {0, 1},
            "capacity", new double[][][] {large, large, {{3, 4}, {7, 10}}, {{5, 6}, {7, 2}}}));
  }

  /** Stage 1 carries 3 + 5, from the first realization only. Stage 2 is left with 4 or 2. */
  @Test
  void aNetworkHasItsEndsCostsAndOutcomes() {
    Path file = write(network(1000));
    Network network = (Network) InstanceFiles.read(file, warning -> {}).problem();
    assertThat(List.of(network.source(), network.sink())).containsExactly(0, 2);
    assertThat(network.randomNames()).containsExactly("capacity[3]", "capacity[4]");
    assertThat(network.arcs().get(0).capacity().isUnlimited()).isTrue();
    Model model = Dasddp.read(file);
    assertThat(model.stages().get(1).incomingNames()).containsExactly("x[3]", "x[4]");
    assertThat(Dasddp.train(model).bound()).isCloseTo(8 + (4 + 2) / 2.0, within(1e-6));
  }

  /** With no attack, stage 2 would carry 10 or 12, but the feeding arc takes only 11. */
  @Test
  void theLargestCapacityStaysALimitIfAFlowCouldExceedIt() {
    Map<String, Object> data = network(11);
    data.put("budget", 0.0);
    assertThat(Dasddp.train(Dasddp.read(write(data))).bound())
        .isCloseTo(8 + (10 + 11) / 2.0, within(1e-6));
  }

  /** Only the near facility is affordable, and without it demands of 2, then 4 or 6, travel 5. */
  @Test
  void facilitiesHaveTheirDistancesCostsAndPositions() {
    Path file =
        write(
            Map.of(
                "budget", 1,
                "interdict_cost", new double[] {1, 2},
                "demand", new double[][][] {{{2, 4}, {9, 6}}},
                "distance", new double[][] {{1}, {5}},
                "loc_facility", new double[][] {{0, 3}, {1, 4}},
                "loc_customer", new double[][] {{0}, {0}}));
    Sites sites = (Sites) InstanceFiles.read(file, warning -> {}).problem();
    assertThat(sites.facilities().get(1).place().position()).isEqualTo(new Position(3, 4));
    assertThat(Dasddp.train(Dasddp.read(file)).bound())
        .isCloseTo(5 * (2 + (4 + 6) / 2.0), within(1e-6));
  }

  @Test
  void refusalsNameTheFileAndTheDataset() {
    assertRefused("arcs", new int[][] {{3, 1, 2, 4}, {1, 2, 3, 3}}, "the tail of arc 4 is 4.0");
    assertRefused(
        "interdict_cost",
        new double[] {1, 1},
        "'interdict_cost' has the shape [2]; it must be [4]");
    assertRefused("budget", new String[] {"one", "two"}, "'budget' must hold numbers");
    Map<String, Object> data = network(1000);
    data.remove("num_node");
    assertThatThrownBy(() -> Dasddp.read(write(data)))
        .hasMessageContaining("no dataset 'num_node'");
  }

  private void assertRefused(String dataset, Object value, String phrase) {
    Map<String, Object> data = network(1000);
    data.put(dataset, value);
    Path file = write(data);
    assertThatThrownBy(() -> Dasddp.read(file))
        .hasMessageContaining(phrase)
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.file()).contains(file));
  }

  private Path write(Map<String, Object> datasets) {
    Path file = folder.resolve(folder.toFile().list().length + ".h5");
    try (WritableHdfFile out = HdfFile.write(file)) {
      datasets.forEach(out::putDataset);
    }
    return file;
  }
}
