package io.dasddp.runner.spark.internal;

/**
 * Room for one Spark task.
 *
 * @param core counts the slots of one executor from 0
 */
record ExecutorSlot(String executor, String host, int core) {
  /** Returns the name by which Spark's scheduler knows the executor as a place. */
  String location() {
    return "executor_" + host + "_" + executor;
  }
}
