package org.outpost.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.design.DesignJob;
import org.outpost.engine.Work;
import org.outpost.geodata.text.FileNames;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code outpost design}. */
@Command(name = "design", description = "Finds a design.")
final class DesignCommand implements Runnable {
  @ParentCommand private Outpost outpost;
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  Path file;

  @Option(
      names = "--sensors",
      paramLabel = "N|A..B",
      description = "Replace the number of sensors. A range gives the error and a design for each.")
  @Nullable String sensors;

  @Option(
      names = "--target-rmse",
      paramLabel = "ERROR",
      description = "With a range, choose the least number whose RMSE is at most this.")
  @Nullable Double target;

  @Option(
      names = "--allow-error",
      paramLabel = "SHARE",
      description =
          "Take the best detection among the designs whose RMSE is at most this share above the"
              + " least, such as 0.03.")
  @Nullable Double allowance;

  @Override
  @SuppressWarnings("try") // The interruption is awaited, not used.
  public void run() {
    Invocation call = outpost.invocation(spec, Optional.of(file));
    Job job = DesignJob.of(call);
    // Only a search has a best design so far.
    try (Interruption interruption =
        job instanceof DesignJob ? new Interruption(() -> stop(call.work())) : null) {
      outpost.deliver(job, FileNames.stem(file), Summary::of);
    }
  }

  private void stop(Work work) {
    work.stop();
    outpost.say("\nStopping. The best design so far is being scored and saved.");
  }
}
