package org.outpost.study.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.outpost.api.InputException;

/** Runs one of Slurm's commands. */
@FunctionalInterface
public interface Commands {
  /**
   * What a command printed.
   *
   * @param status its exit status
   * @param out its standard output
   * @param err its standard error
   */
  record Reply(int status, String out, String err) {}

  /** Runs a command to its end. No shell reads its words. */
  Reply run(List<String> command);

  /** Runs a command that is on the PATH. */
  static Reply start(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    for (String name : List.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS")) {
      if (!builder.environment().getOrDefault(name, "").isEmpty()) {
        throw new InputException(
            "--executor slurm: %s is set, but jobs can be followed only on this machine's own cluster. Unset it, and run this on the login node of the cluster that you want."
                .formatted(name));
      }
    }
    // A user's defaults must not hide our jobs from squeue, nor make sbatch wait for them.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SQUEUE_") || name.equals("SBATCH_WAIT"));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      CompletableFuture<String> err =
          CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
      String out = text(process.getInputStream());
      return new Reply(process.waitFor(), out, err.join());
    } catch (IOException e) {
      throw new InputException(
          "--executor slurm: '%s' cannot be run here. Run this on the cluster's login node, or leave out --executor."
              .formatted(command.get(0)),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("stopped while waiting for " + command.get(0));
    }
  }

  private static String text(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
