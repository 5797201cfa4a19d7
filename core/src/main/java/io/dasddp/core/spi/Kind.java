package io.dasddp.core.spi;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.io.ModelReader;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.report.ReportSection;
import io.dasddp.api.sampling.Sampler;
import io.dasddp.api.scheme.Scheme;
import io.dasddp.api.training.StoppingRule;
import java.util.List;

/**
 * An extension point.
 *
 * @param <P> its interface
 * @param name what messages call one of its plugins
 * @param type the interface that providers are listed under
 */
public record Kind<P extends Plugin>(String name, Class<P> type) {
  public static final Kind<MilpBackend> SOLVER = new Kind<>("solver", MilpBackend.class);
  public static final Kind<AmbiguitySet> AMBIGUITY =
      new Kind<>("ambiguity set", AmbiguitySet.class);
  public static final Kind<CutFamily> CUTS = new Kind<>("cut family", CutFamily.class);
  public static final Kind<Scheme> SCHEME = new Kind<>("scheme", Scheme.class);
  public static final Kind<Sampler> SAMPLER = new Kind<>("sampler", Sampler.class);
  public static final Kind<ModelReader> READER = new Kind<>("reader", ModelReader.class);
  public static final Kind<StoppingRule> STOPPING = new Kind<>("stopping rule", StoppingRule.class);
  public static final Kind<ReportSection> SECTION =
      new Kind<>("report section", ReportSection.class);
  public static final Kind<Runner> RUNNER = new Kind<>("runner", Runner.class);
  public static final List<Kind<?>> ALL =
      List.of(SOLVER, AMBIGUITY, CUTS, SCHEME, SAMPLER, READER, STOPPING, SECTION, RUNNER);
}
