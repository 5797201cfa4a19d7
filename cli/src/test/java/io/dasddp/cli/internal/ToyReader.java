package io.dasddp.cli.internal;

import io.dasddp.api.io.ModelReader;
import io.dasddp.api.io.ModelSource;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.RandomVariable;
import io.dasddp.api.model.State;
import io.dasddp.api.model.Variable;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.report.ReportPage;
import io.dasddp.api.report.ReportSection;
import io.dasddp.api.report.SimulatedPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Reads NAME.toy as one of a few models whose answers are known by hand. */
public final class ToyReader implements ModelReader {
  static final String LABEL = "pont \u00e9 \033[2J<b>";

  static Path file(Path folder, String name) throws IOException {
    return Files.writeString(folder.resolve(name + ".toy"), name);
  }

  @Override
  public String id() {
    return "toy";
  }

  @Override
  public String description() {
    return "Models for tests";
  }

  @Override
  public boolean accepts(Path file) {
    return file.toString().endsWith(".toy");
  }

  @Override
  public Model read(Path file, Settings settings, Consumer<String> warnings) {
    return switch (file.getFileName().toString().replace(".toy", "")) {
      case "infeasible" -> insurance(Model.minimize("infeasible"), 1, 0, Domain.continuous(0, 1));
      case "unbounded" -> insurance(Model.maximize("unbounded"), 1, 0, Domain.NON_NEGATIVE);
      case "reward" -> insurance(Model.maximize("reward"), -1, 100, Domain.NON_NEGATIVE);
      case "endless" -> endless();
      case "malformed" ->
          Model.minimize("malformed").stage(stage -> stage.incoming("none")).build();
      case "defect" -> throw new IllegalStateException("a defect");
      default -> {
        warnings.accept("a repair was made");
        yield insurance(Model.minimize("insurance"), 1, 0, Domain.NON_NEGATIVE);
      }
    };
  }

  /** Its fresh paths always lose 20, and its validation scenarios lose 2 and 4. */
  @Override
  public ModelSource open(Path file, Settings settings, Consumer<String> warnings) {
    if (!file.endsWith("generous.toy")) {
      return ModelReader.super.open(file, settings, warnings);
    }
    Model model = read(file, settings, warnings);
    return new ModelSource() {
      @Override
      public Model model() {
        return model;
      }

      @Override
      public boolean hasFreshPaths() {
        return true;
      }

      @Override
      public SamplePaths freshPaths(long count, long seed) {
        return Collections.nCopies((int) count, losing(20))::iterator;
      }

      @Override
      public SamplePaths validationScenarios() {
        return List.of(losing(2), losing(4))::iterator;
      }

      @Override
      public List<ReportSection> reportSections() {
        return List.of(new Premiums());
      }
    };
  }

  private static SamplePath losing(double loss) {
    return new SamplePath(1, new double[][] {{}, {loss}});
  }

  private static final class Premiums implements ReportSection {
    @Override
    public String id() {
      return "premiums";
    }

    @Override
    public String description() {
      return "Who is insured";
    }

    @Override
    public void onSimulation(SimulatedPolicy run, ReportPage page, Settings settings) {
      page.section("Premiums", "Insured: " + run.meanState(1, "insured"));
    }
  }

  /**
   * Insurance costs 3 and covers 8 of a loss of 10, whose chance is 0.3. A Wasserstein radius of 2
   * lets the chance range from 0.1 to 0.5, so the cost is 1, 3 or 4 by attitude.
   */
  private static Model insurance(Model.Builder model, double sign, double income, Domain payment) {
    return model
        .stage(stage -> stage.objective(stage.outgoing("insured", Domain.BINARY).times(3 * sign)))
        .stage(
            stage -> {
              RandomVariable loss = stage.random("loss", 0, 10);
              stage.probabilities(0.7, 0.3);
              Variable paid = stage.variable("paid", payment);
              stage.constraint(
                  "cover", paid.plus(stage.incoming("insured").times(8)).atLeast(loss));
              stage.objective(paid.times(sign).plus(income));
            })
        .label("insured", LABEL)
        .build();
  }

  /** Too many states to be proven in the time that a test takes. */
  private static Model endless() {
    Random random = new Random(1);
    return Model.minimize("endless")
        .stages(
            25,
            stage -> {
              for (int k = 0; k < 25; k++) {
                State on = stage.state("on" + k, Domain.BINARY);
                Variable change = stage.variable("change" + k, Domain.NON_NEGATIVE);
                RandomVariable price =
                    stage.random("price" + k, random.doubles(6, -5, 5).toArray());
                stage.constraint("up", change.atLeast(on.out().minus(on.in())));
                stage.constraint("down", change.atLeast(on.in().minus(on.out())));
                stage.objective(on.out().times(price).plus(change.times(2)));
              }
            })
        .build();
  }
}
