package io.dasddp.tck.internal;

import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Plugin;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** The identity of a broken plugin. */
abstract class Faulty implements Plugin {
  private final Set<Capability> capabilities;

  Faulty(Capability... capabilities) {
    this.capabilities = Set.of(capabilities);
  }

  @Override
  public String id() {
    return "faulty";
  }

  @Override
  public String description() {
    return "Broken on purpose";
  }

  @Override
  public Set<Capability> capabilities() {
    return capabilities;
  }

  /** Leaves other threads the time to get in the way. */
  static void pause() {
    LockSupport.parkNanos(2_000_000);
  }
}
