package io.dasddp.tck.internal;

import io.dasddp.tck.internal.ambiguity.SetRules;
import io.dasddp.tck.internal.backend.BackendRules;
import io.dasddp.tck.internal.cut.CutRules;
import io.dasddp.tck.internal.reader.ReaderRules;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.sampling.SamplerRules;
import io.dasddp.tck.internal.scheme.SchemeRules;
import io.dasddp.tck.internal.stopping.StoppingRules;
import java.util.List;

/** All the rules that the kit checks. */
public final class Contract {
  public static final List<Chapter<?>> CHAPTERS =
      List.of(
          BackendRules.CHAPTER,
          SetRules.CHAPTER,
          CutRules.CHAPTER,
          SchemeRules.CHAPTER,
          SamplerRules.CHAPTER,
          StoppingRules.CHAPTER,
          ReaderRules.CHAPTER);

  private Contract() {}
}
