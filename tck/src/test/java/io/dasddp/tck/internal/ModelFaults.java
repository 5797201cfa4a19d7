package io.dasddp.tck.internal;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import java.util.List;

/** Broken plugins that the user's own model must expose: here a news vendor's. */
public final class ModelFaults {
  private ModelFaults() {}

  /** Cuts that are too high. */
  public static final class Raised extends FaultyCuts.Spoilt {
    public Raised() {
      super(
          (sub, state) ->
              sub.tangent(state).map(cut -> new Cut(cut.intercept() + 1, cut.slopes())));
    }
  }

  /** Takes costs for positive. */
  public static final class Floored extends FaultySchemes.Spoilt {
    public Floored() {
      super(
          outlook -> {
            FaultySchemes.Averaging approximation = new FaultySchemes.Averaging(outlook);
            approximation.cuts.set(0, new Cut(0, new double[outlook.stateDomains().size()]));
            return approximation;
          },
          Capability.NEUTRAL);
    }
  }

  /** Crashes. The engine would mend a merely wrong answer. */
  public static final class Unfinished extends Faulty implements MilpBackend {
    @Override
    public String version(Settings settings) {
      return "1";
    }

    @Override
    public MilpModel load(LinearProgram program, Settings settings) {
      throw new UnsupportedOperationException("not written yet");
    }
  }

  static List<Fault> all() {
    return List.of(
        new Fault("A12", "it minimises", new KitTest.Backwards(), "stage: 2"),
        new Fault("C12", "raised tangents", new Raised(), "above the value"),
        new Fault("S11", "a floor of zero", new Floored(), "above the cost-to-go"),
        new Fault("B22", "a crash", new Unfinished(), "not written yet"));
  }
}
