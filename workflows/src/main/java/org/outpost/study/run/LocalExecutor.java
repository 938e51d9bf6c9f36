package org.outpost.study.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.outpost.api.InputException;
import org.outpost.api.space.Design;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SiteTable;
import org.outpost.plugin.Hashes;
import org.outpost.plugin.StepFailure;
import org.outpost.result.OutputException;
import org.outpost.study.folder.Cell;
import org.outpost.study.folder.CellRun;
import org.outpost.study.folder.Claim;
import org.outpost.study.folder.Fingerprints;
import org.outpost.study.folder.RunFolder;
import org.outpost.study.folder.StudyFolder;
import org.outpost.study.grid.DesignCell;
import org.outpost.study.grid.OpenCell;
import org.outpost.study.grid.Study;

/** Does runs in this process, one after another, each on all its threads. */
public final class LocalExecutor implements Executor {
  private final Study study;
  private final StudyFolder folder;
  private final Resources resources;
  private final Consumer<String> notes;
  private final AtomicInteger over = new AtomicInteger();
  private volatile Work work = new Work();

  /** Stops the whole study: its other runs would be as wrong. */
  private static final class ChangedInputs extends InputException {
    ChangedInputs(CellRun run) {
      super(
          "the inputs of %s have changed since the study was started. Run the command again; finished runs are kept."
              .formatted(run.describe()));
    }
  }

  /**
   * Works in a folder that holds its plan.
   *
   * @param notes takes a line for the user
   */
  public LocalExecutor(
      Study study, StudyFolder folder, Resources resources, Consumer<String> notes) {
    this.study = study;
    this.folder = folder;
    this.resources = resources;
    this.notes = notes;
  }

  @Override
  public void execute(List<CellRun> runs) {
    List<CellRun> taken = new ArrayList<>();
    for (CellRun run : runs) {
      folder
          .of(run)
          .claim()
          .ifPresentOrElse(claim -> execute(run, claim, true), () -> taken.add(run));
    }
    // If the process that has one of these is killed, its run is done here.
    for (CellRun run : taken) {
      notes.accept("Waiting for another process, which has " + run.describe());
      execute(run, folder.of(run).await(), false);
    }
  }

  @Override
  public double progress() {
    Work current = work;
    return over.get()
        + Math.min(1, (double) current.done() / (double) Math.max(1, current.planned()));
  }

  private void execute(CellRun run, Claim claim, boolean retry) {
    try (claim) {
      RunFolder files = folder.of(run);
      if (!folder.finished(run) && (retry || files.failure().isEmpty())) {
        folder.current();
        files.forgetFailure();

        attempt(run, files);
      }
    }
    work = new Work();
    over.incrementAndGet();
  }

  private void attempt(CellRun run, RunFolder files) {
    try {
      if (files.scores().isEmpty()) {
        OpenCell cell = study.open(run.cell().values(), run.replicate(), folder.defaults());
        ObjectNode inputs = inputs(cell, run.cell(), run);
        cell.run(files, inputs, study.files(), resources, work);
      }
      study.measures().complete(files);
      for (Cell other : folder.crossed(run.cell())) {
        if (files.scoresUnder(other).isEmpty()) {
          scoreUnder(other, run, files);
        }
      }
    } catch (ChangedInputs | OutputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      files.saveFailure(cause(e), trace.toString().lines().map(String::strip).toList());
      notes.accept("Failed: " + run.describe() + ". The study goes on.");
    } finally {
      study.release();
    }
  }

  /** On the draws that the other cell's own design gets, so that no run has to wait for another. */
  private void scoreUnder(Cell other, CellRun run, RunFolder files) {
    DesignCell cell = (DesignCell) study.open(other.values(), run.replicate(), folder.defaults());
    ObjectNode inputs = inputs(cell, other, run);
    Experiment experiment = cell.tuned(resources, work);
    Design design = SiteTable.read(files.sites(), experiment).design();
    files.saveUnder(
        other, inputs, new Runner(experiment, resources, work).evaluate(List.of(design)).get(0));
  }

  private ObjectNode inputs(OpenCell open, Cell planned, CellRun run) {
    ObjectNode inputs = open.inputs(Hashes::sha256);
    if (!Fingerprints.of(inputs).equals(folder.own(planned).fingerprint())) {
      throw new ChangedInputs(run);
    }
    return inputs;
  }

  private static String cause(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more with JAVA_OPTS=-Xmx8g, or lower --threads.";
    }
    boolean worded = failure instanceof InputException || failure instanceof StepFailure;
    return worded ? String.valueOf(failure.getMessage()) : failure.toString();
  }
}
