package org.outpost.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Spreads numbered tasks over a fixed number of threads, of which the caller's is one. */
final class Workers implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;

  Workers(int threads) {
    this.threads = threads;
    this.pool =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "outpost-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * Runs the task for each index below the count. If some fail, it throws the failure of the lowest
   * index, which is the one that a single thread would have met.
   */
  void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
    Runnable worker =
        () -> {
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            try {
              task.accept(index);
            } catch (RuntimeException | Error e) {
              failures.put(index, e);
              next.set(count);
            }
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int thread = 1; thread < Math.min(threads, count); thread++) {
      others.add(CompletableFuture.runAsync(worker, pool));
    }
    worker.run();
    others.forEach(CompletableFuture::join);
    if (!failures.isEmpty()) {
      Throwable first = failures.firstEntry().getValue();
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
