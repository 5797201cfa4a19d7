package io.dasddp.core.internal.node;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.discovery.PluginCheck;
import io.dasddp.core.spi.Kind;
import java.util.Optional;

/** A cut family's generator, whose cuts are held against the values that are known. */
record CheckedGenerator(CutGenerator generator, PluginCheck check) implements CutGenerator {
  static CutGenerator of(Configured<CutFamily> family) {
    return new CheckedGenerator(
        family.plugin().generator(family.settings()), new PluginCheck(Kind.CUTS, family.id()));
  }

  @Override
  public Optional<Cut> cut(Subproblem subproblem, double[] state) {
    Optional<Cut> cut = generator.cut(subproblem, state);
    if (cut.isPresent() && subproblem instanceof NodeSubproblem node) {
      node.known().addCut(cut.get(), check);
    }
    return cut;
  }

  @Override
  public int levels() {
    return generator.levels();
  }
}
