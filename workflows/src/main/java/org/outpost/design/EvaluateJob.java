package org.outpost.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.document.Overrides;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.SiteTable;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.layer.Layers;
import org.outpost.job.FileOptions;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Output;
import org.outpost.result.DesignResult;
import org.outpost.result.Provenance;
import org.outpost.result.ResultFiles;

/** The command {@code evaluate}. */
public final class EvaluateJob implements Job {
  private final Invocation call;
  private final Experiment experiment;
  private final List<Path> files;
  private final List<SiteTable> tables;

  /** Reads the experiment and the designs. */
  public EvaluateJob(Invocation call) {
    this.call = call;
    this.files = call.options().paths("sites");
    String draws = call.options().text("draws");
    LayerOptions form = FileOptions.sites(call.options());
    call.options().refuseOthers();
    this.experiment =
        Experiment.of(
            draws == null
                ? call.document()
                : Overrides.set(call.document(), "--draws", "draws", draws),
            call.plugins());
    call.listener().tell(experiment.notes(), experiment.warnings());
    this.tables =
        files.stream().map(file -> SiteTable.of(Layers.read(file, form), experiment)).toList();
    tables.forEach(table -> call.listener().tell(List.of(table.note()), table.warnings()));
    // Placing the sites may add to what the model has to say.
    call.listener().tell(List.of(), experiment.warnings());
  }

  /** Scores sensors at some points, each moved to the nearest place where one can stand. */
  public static Output evaluate(Invocation call, List<Site> points) {
    Experiment experiment = Experiment.of(call.document(), call.plugins());
    Design design = new Design(points.stream().map(experiment.model().domain()::locate).toList());
    DesignResult result = DesignJob.runOf(call, experiment).evaluate(design);
    return DesignJob.output(call, result, result.json(), Map.of());
  }

  @Override
  public List<Path> inputs() {
    return Provenance.files(experiment.configuration(), call.filesAnd(files));
  }

  @Override
  public List<String> outputs() {
    return ResultFiles.NAMES;
  }

  @Override
  public Output run() {
    DesignResult result =
        call.during("Evaluating", () -> DesignJob.runOf(call, experiment).evaluate(tables));
    return DesignJob.output(call, result, result.json(), Map.of());
  }
}
