package io.dasddp.tck.internal.rule;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.UnsolvableModelException;
import java.util.function.Supplier;

/** Says why a rule cannot be checked on the user's model. That is no fault of the plugin. */
public final class Inapplicable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Inapplicable(String reason) {
    super(reason);
  }

  /** Does some work that may rightly refuse the model. */
  public static <T> T ifRefused(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException | UnsolvableModelException e) {
      throw new Inapplicable(String.valueOf(e.getMessage()));
    }
  }
}
