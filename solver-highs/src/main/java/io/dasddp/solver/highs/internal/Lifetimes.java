package io.dasddp.solver.highs.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Destroys instances only while no thread is solving, because Highs_destroy also resets the
 * scheduler. Solves share the lock and so never wait for each other.
 */
final class Lifetimes {
  private static final int RETIREMENTS_PER_WAIT = 32;
  private static final long WAIT_MILLIS = 20;
  private static final ReadWriteLock LOCK = new ReentrantReadWriteLock();
  private static final Queue<Long> RETIRED = new ConcurrentLinkedQueue<>();
  private static final AtomicInteger BACKLOG = new AtomicInteger();

  private Lifetimes() {}

  static void enterSolve() {
    LOCK.readLock().lock();
  }

  static void leaveSolve() {
    LOCK.readLock().unlock();
    if (!RETIRED.isEmpty() && LOCK.writeLock().tryLock()) {
      destroyRetired();
    }
  }

  /**
   * Destroys an instance now or at the next quiet moment. Busy threads may never leave one, so a
   * growing backlog holds new solves back for a moment.
   */
  static void retire(long handle) {
    RETIRED.add(handle);
    Lock exclusive = LOCK.writeLock();
    boolean wait = BACKLOG.incrementAndGet() % RETIREMENTS_PER_WAIT == 0;
    try {
      if (exclusive.tryLock() || (wait && exclusive.tryLock(WAIT_MILLIS, TimeUnit.MILLISECONDS))) {
        destroyRetired();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns how many closed instances still hold their memory. */
  static int backlog() {
    return BACKLOG.get();
  }

  private static void destroyRetired() {
    try {
      for (Long handle = RETIRED.poll(); handle != null; handle = RETIRED.poll()) {
        BACKLOG.decrementAndGet();
        Shim.destroy(handle);
      }
    } finally {
      LOCK.writeLock().unlock();
    }
  }
}
