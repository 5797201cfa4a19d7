package io.dasddp.interdiction;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.ModelSource;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.report.ReportSection;
import io.dasddp.interdiction.internal.InstanceSource;
import io.dasddp.interdiction.internal.file.InstanceFiles;
import io.dasddp.interdiction.internal.formulation.Formulation;
import io.dasddp.interdiction.internal.generate.Corruption;
import io.dasddp.interdiction.internal.generate.Grid;
import io.dasddp.interdiction.internal.generate.Scatter;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Quantity;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * An immutable interdiction instance: a network or a set of facilities, with a budget and outcomes
 * for each stage. Each arc or facility that can be attacked is a binary state {@code x[NAME]} of
 * its model, and the random variables are {@code capacity[ARC]} and {@code demand[CUSTOMER]}. Every
 * method throws {@link InvalidInputException} on bad input.
 *
 * <pre>{@code
 * Interdiction roads = Interdiction.network("roads", "Depot", "Port")
 *     .arc("Bridge", "Depot", "Port", Amount.uniform(20, 60))
 *     .arc("Ferry", "Depot", "Port", Amount.uniform(30, 45))
 *     .sample(new Horizon(3, 10, 1, 0));
 * Result result = Dasddp.train(roads.model(), TrainingOptions.robust(5));
 * Simulation test = result.policy().simulate(roads.freshPaths(1000, 1));
 * }</pre>
 */
public final class Interdiction implements ModelSource {
  private final Instance instance;
  private final InstanceSource source;

  Interdiction(Instance instance) {
    this(instance, Formulation.COMPACT);
  }

  private Interdiction(Instance instance, Formulation formulation) {
    this.instance = instance;
    this.source = new InstanceSource(instance, formulation);
  }

  /** Starts an instance in which the attacker minimises the maximum flow between two nodes. */
  public static NetworkBuilder network(String name, String source, String sink) {
    return new NetworkBuilder(name, source, sink);
  }

  /** Starts an instance in which the attacker maximises demand times distance to a facility. */
  public static FacilityBuilder facilities(String name) {
    return new FacilityBuilder(name);
  }

  /**
   * Draws a grid network by the paper's recipe.
   *
   * @param interdictable the share of the inner arcs that can be attacked, at a cost of 1
   * @param capacity of every inner arc; uniform or normal
   */
  public static Interdiction randomGrid(
      int rows, int columns, double interdictable, Amount capacity, Horizon horizon) {
    if (!(capacity.quantity instanceof Quantity.Sampled distribution)) {
      throw new InvalidInputException("the capacity of a random grid must be uniform or normal");
    }
    return new Interdiction(
        new Grid(rows, columns, interdictable).generate(distribution, horizon.sampler()));
  }

  /** Draws facilities and customers in the unit square by the paper's recipe. */
  public static Interdiction randomFacilities(int facilities, int customers, Horizon horizon) {
    return new Interdiction(new Scatter(facilities, customers).generate(horizon.sampler()));
  }

  /**
   * Draws the two-stage grid of the paper's corruption study, which attacks first and then learns
   * the capacities and which attacks worked. In these samples all of them do.
   */
  public static Interdiction randomFailingAttacks(
      int rows, int columns, double interdictable, int samples, double budget, long seed) {
    return new Interdiction(
        Corruption.clean(new Grid(rows, columns, interdictable), samples, budget, seed));
  }

  /** Returns whether a file's name is that of an instance in JSON or HDF5. */
  public static boolean accepts(Path file) {
    return InstanceFiles.accepts(file);
  }

  /**
   * Reads an instance: as the paper's HDF5 if the name says so, and otherwise as JSON. For tables,
   * DIMACS and TNTP, see {@link NominalData}.
   *
   * @param warnings takes one line for each repair made
   */
  public static Interdiction read(Path file, Consumer<String> warnings) {
    return new Interdiction(InstanceFiles.read(file, warnings));
  }

  /** Saves the instance as JSON, atomically. */
  public void save(Path file) {
    InstanceFiles.write(instance, file);
  }

  /**
   * Returns this instance with the paper's binary assignments for facilities, in place of the
   * compact model. The states and the optimum are the same, and a network's model does not change.
   */
  public Interdiction withPaperFormulation() {
    return new Interdiction(instance, Formulation.PAPER);
  }

  @Override
  public Model model() {
    return source.model();
  }

  @Override
  public boolean hasFreshPaths() {
    return source.hasFreshPaths();
  }

  /** Draws every stage anew but a first one with one outcome, which is today and known. */
  @Override
  public SamplePaths freshPaths(long count, long seed) {
    return source.freshPaths(count, seed);
  }

  /** Returns the maps of where the attacks fall. */
  @Override
  public List<ReportSection> reportSections() {
    return source.reportSections();
  }
}
