package io.dasddp.runner.spark.internal;

import java.io.Serializable;
import java.util.Objects;
import org.apache.spark.SparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;

/**
 * A value on its way to executors. A small one travels inside each task. A large one is broadcast,
 * and only an executor that opens it fetches it.
 */
final class Payload implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_INLINE_BYTES = 1 << 16;

  private final byte @Nullable [] inline;
  private final @Nullable Broadcast<byte[]> broadcast;

  Payload(Object value, SparkContext context) {
    byte[] bytes = Bytes.of(value);
    boolean small = bytes.length <= MOST_INLINE_BYTES;
    inline = small ? bytes : null;
    broadcast = small ? null : context.broadcast(bytes, ClassTag.apply(byte[].class));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The caller knows what was packed.
  <T> T open(ClassLoader loader) {
    return Bytes.read(
        broadcast == null ? Objects.requireNonNull(inline) : broadcast.value(), loader);
  }

  /** Frees the copies of a broadcast. */
  void discard(SparkContext context) {
    if (broadcast != null && !context.isStopped()) {
      broadcast.destroy();
    }
  }
}
