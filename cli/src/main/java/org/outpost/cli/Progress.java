package org.outpost.cli;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Shows how far some work has come: as a bar on a terminal, and as plain lines elsewhere. */
record Progress(Runnable end) implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final int STEPS = 1000;
  private static final int REDRAW_MILLISECONDS = 200;
  private static final int LINE_MILLISECONDS = 5000;

  /** Work that is still running is not done, whatever its plan said. */
  private static final double ALMOST = 0.99;

  static Progress none() {
    return new Progress(() -> {});
  }

  static Progress start(Terminal terminal, String task, LongSupplier done, LongSupplier planned) {
    DoubleSupplier share =
        () ->
            Math.min(ALMOST, (double) done.getAsLong() / (double) Math.max(1, planned.getAsLong()));
    return terminal.interactive()
        ? bar(terminal.err(), task, share)
        : lines(terminal.err(), task, share);
  }

  @Override
  public void close() {
    end.run();
  }

  private static Progress bar(PrintWriter err, String task, DoubleSupplier share) {
    ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(STEPS)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
            .setConsumer(
                new DelegatingProgressBarConsumer(line -> err.append("\r" + line).flush(), WIDTH))
            .build();
    Runnable stop =
        every(REDRAW_MILLISECONDS, () -> bar.stepTo((long) (STEPS * share.getAsDouble())));
    return new Progress(
        () -> {
          stop.run();
          bar.close();
          err.append("\r" + " ".repeat(WIDTH) + "\r").flush();
        });
  }

  private static Progress lines(PrintWriter err, String task, DoubleSupplier share) {
    long started = System.nanoTime();
    AtomicInteger shown = new AtomicInteger();
    err.println(task + " ...");
    return new Progress(
        every(
            LINE_MILLISECONDS,
            () -> {
              double done = share.getAsDouble();
              int percent = (int) (100 * done);
              if (percent > shown.getAndSet(percent) && done < ALMOST) {
                double left = (double) (System.nanoTime() - started) / 1e9 * (1 - done) / done;
                err.printf("%s: %d %%, about %s left%n", task, percent, Numbers.duration(left));
              }
            }));
  }

  /** Repeats an action until the result is run. */
  private static Runnable every(int milliseconds, Runnable action) {
    ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
    ScheduledFuture<?> ticks =
        ticker.scheduleAtFixedRate(action, milliseconds, milliseconds, TimeUnit.MILLISECONDS);
    return () -> {
      ticks.cancel(false);
      ticker.shutdown();
    };
  }
}
