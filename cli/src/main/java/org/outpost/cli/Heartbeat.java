package org.outpost.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;

/** Breaks a long silence on standard error, in a step that cannot tell how far it has come. */
final class Heartbeat extends FilterWriter {
  private static final long SILENCE = TimeUnit.SECONDS.toNanos(8);

  private final long started = System.nanoTime();
  private volatile long spoken = started;

  /** Whether a line is unfinished, as that of a progress bar is. */
  private volatile boolean midLine;

  Heartbeat(Writer err) {
    super(err);
  }

  /** Starts to watch, for as long as the process runs. */
  void start(PrintWriter err) {
    TimerTask beat =
        new TimerTask() {
          @Override
          public void run() {
            long now = System.nanoTime();
            if (now - spoken > SILENCE + (now - started) / 10 && !midLine) {
              err.println(
                  "Still working, after "
                      + Numbers.duration((double) (now - started) / 1e9)
                      + " ...");
            }
          }
        };
    new Timer("outpost-heartbeat", true).schedule(beat, 1000, 1000);
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    super.write(text, offset, length);
    if (length > 0) {
      spoken = System.nanoTime();
      midLine = "\r\n".indexOf(text.charAt(offset + length - 1)) < 0;
    }
  }
}
