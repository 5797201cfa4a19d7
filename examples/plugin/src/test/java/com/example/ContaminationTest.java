package com.example;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.tck.AmbiguitySetContract;

class ContaminationTest extends AmbiguitySetContract {
  @Override
  protected AmbiguitySet plugin() {
    return new Contamination();
  }
}
