package org.outpost.engine;

/**
 * What a run may use. Neither changes its results.
 *
 * @param threads the threads that score blocks
 * @param memory the bytes of heap
 */
public record Resources(int threads, long memory) {
  /** So many threads, and all of this Java's heap. */
  public static Resources of(int threads) {
    return new Resources(threads, Runtime.getRuntime().maxMemory());
  }
}
