package org.outpost.cli;

import java.util.concurrent.CountDownLatch;

/** Lets a command finish in good order when Ctrl-C, or a scheduler's SIGTERM, ends the process. */
final class Interruption implements AutoCloseable {
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook;

  /** Until this is closed, the end of the process runs the action and then waits. */
  Interruption(Runnable action) {
    hook = new Thread(() -> wait(action), "outpost-interruption");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is already ending, and the hook has just been released.
    }
  }

  private void wait(Runnable action) {
    action.run();
    try {
      finished.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
