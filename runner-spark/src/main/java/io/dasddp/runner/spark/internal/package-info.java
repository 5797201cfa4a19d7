/** Runs the engine's tasks on the executors of an Apache Spark cluster. */
@NullMarked
package io.dasddp.runner.spark.internal;

import org.jspecify.annotations.NullMarked;
