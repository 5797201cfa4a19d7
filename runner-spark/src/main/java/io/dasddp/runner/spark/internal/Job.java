package io.dasddp.runner.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.apache.spark.Dependency;
import org.apache.spark.FutureAction;
import org.apache.spark.Partition;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import scala.Function1;
import scala.collection.Iterator;
import scala.collection.immutable.Seq;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * One Spark job, with a task for each piece of work. Unlike Spark's Java API, it can name the
 * executor of a task. Results are bytes, so that they pass whichever serialiser Spark is set to. It
 * uses no class of the engine, because it also runs before those have been shipped.
 */
final class Job extends RDD<byte[]> {
  private static final long serialVersionUID = 1;

  /** What one Spark task does. */
  interface Work extends Serializable {
    byte[] run();
  }

  /** Some work, and the places that it prefers. */
  record Piece(Work work, List<String> locations) {}

  private record Part(int index, Work work) implements Partition {}

  // Not a lambda, for which Spark would parse this class's bytecode in every job.
  private record Only() implements Function1<Iterator<byte[]>, byte[]>, Serializable {
    @Override
    public byte[] apply(Iterator<byte[]> results) {
      return results.next();
    }
  }

  private final transient List<Piece> pieces;

  private Job(SparkContext context, List<Piece> pieces) {
    super(context, seq(List.<Dependency<?>>of()), ClassTag.apply(byte[].class));
    this.pieces = pieces;
  }

  /** Starts a job whose results come in the pieces' order. Cancelling the future kills it. */
  static CompletableFuture<List<byte[]>> submit(SparkContext context, List<Piece> pieces) {
    AtomicReferenceArray<byte[]> results = new AtomicReferenceArray<>(pieces.size());
    FutureAction<List<byte[]>> action =
        context.submitJob(
            new Job(context, pieces),
            new Only(),
            seq(IntStream.range(0, pieces.size()).<Object>mapToObj(k -> k).toList()),
            (index, result) -> {
              results.set((Integer) index, result);
              return BoxedUnit.UNIT;
            },
            () -> IntStream.range(0, pieces.size()).mapToObj(results::get).toList());
    CompletableFuture<List<byte[]>> future =
        new CompletableFuture<>() {
          @Override
          public boolean cancel(boolean interrupt) {
            if (!isDone() && !context.isStopped()) {
              action.cancel();
            }
            return super.cancel(interrupt);
          }
        };
    action.onComplete(
        end ->
            end.isSuccess()
                ? future.complete(end.get())
                : future.completeExceptionally(end.failed().get()),
        ExecutionContext.fromExecutor(Runnable::run));
    return future;
  }

  @Override
  public Partition[] getPartitions() {
    return IntStream.range(0, pieces.size())
        .mapToObj(k -> new Part(k, pieces.get(k).work()))
        .toArray(Partition[]::new);
  }

  @Override
  public Seq<String> getPreferredLocations(Partition partition) {
    return seq(pieces.get(partition.index()).locations());
  }

  @Override
  public Iterator<byte[]> compute(Partition partition, TaskContext task) {
    return seq(List.of(((Part) partition).work().run())).iterator();
  }

  private static <T> Seq<T> seq(List<T> list) {
    return CollectionConverters.asScala(list).toList();
  }
}
