package io.dasddp.runner.spark.internal;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An executor's answer to a {@link Bundle}. With too few results and no failure, it asks for the
 * bundle again with all updates.
 *
 * @param results those of the bundle's first tasks
 * @param failure what the task after those threw
 */
record Reply(String executor, List<Serializable> results, @Nullable Throwable failure)
    implements Serializable {}
