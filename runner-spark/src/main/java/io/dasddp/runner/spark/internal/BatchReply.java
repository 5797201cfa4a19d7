package io.dasddp.runner.spark.internal;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An executor's answer to a {@link TaskBatch}. With too few results and no failure, it asks for the
 * batch again with all updates.
 *
 * @param results those of the batch's first tasks
 * @param failure what the task after those threw
 */
record BatchReply(String executor, List<Serializable> results, @Nullable Throwable failure)
    implements Serializable {}
