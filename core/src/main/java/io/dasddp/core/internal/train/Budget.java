package io.dasddp.core.internal.train;

import io.dasddp.core.internal.run.Stop;

/** The work that one evaluation may take. Under a time limit, it also ends before the time does. */
final class Budget {
  /** The share of the time left that an evaluation plans with. */
  private static final double SAFETY = 0.85;

  /** The rate of an evaluation is known once it has run this long. */
  private static final double LEAST_SECONDS = 0.2;

  private final Dispatcher dispatcher;
  private final Stop stop;
  private final double work;
  private final long workBefore;
  private final double secondsBefore;

  Budget(double work, Dispatcher dispatcher, Stop stop) {
    this.work = work;
    this.dispatcher = dispatcher;
    this.stop = stop;
    this.workBefore = dispatcher.effort().work();
    this.secondsBefore = stop.seconds();
  }

  double spent() {
    return (double) (dispatcher.effort().work() - workBefore);
  }

  double left() {
    return Math.max(0, Math.min(work - spent(), affordable()));
  }

  /** Returns the work that the time left allows, which is infinite without a time limit. */
  double affordable() {
    if (Double.isInfinite(stop.secondsLeft())) {
      return Double.POSITIVE_INFINITY;
    }
    double seconds = stop.seconds() - secondsBefore;
    double rate =
        seconds > LEAST_SECONDS
            ? spent() / seconds
            : (double) dispatcher.effort().work() / stop.seconds();
    return SAFETY * stop.secondsLeft() * rate;
  }
}
