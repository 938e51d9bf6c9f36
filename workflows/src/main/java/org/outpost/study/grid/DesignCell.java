package org.outpost.study.grid;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.constraint.ConstraintKeys.LayerKeys;
import org.outpost.document.Node;
import org.outpost.engine.BlockViewer;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SiteTable;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;
import org.outpost.result.DesignRun;
import org.outpost.result.Json;
import org.outpost.study.folder.RunFolder;
import org.outpost.study.folder.StudyDefaults;

/**
 * A cell that finds a design in simulation, or scores a given one.
 *
 * @param firstSeed the seed of the first replicate
 * @param version the release that began the study
 * @param laterKeys pointers to the keys that this release has and that one had not
 */
public record DesignCell(
    Node document,
    Experiment experiment,
    Optional<LayerKeys> given,
    Optional<Tuning> tuning,
    long firstSeed,
    String version,
    List<String> laterKeys)
    implements OpenCell {
  @Override
  public ObjectNode inputs(Function<Path, String> hashes) {
    ObjectNode settings = experiment.complete().put("seed", firstSeed).without("plugins");
    for (String key : laterKeys) {
      if (settings.at(key.substring(0, key.lastIndexOf('/'))) instanceof ObjectNode parent) {
        parent.remove(key.substring(key.lastIndexOf('/') + 1));
      }
    }
    given.ifPresent(
        keys -> {
          settings.putPOJO(CellGrid.SITES, keys.file()).remove("optimiser");
          keys.form()
              .forEach((key, value) -> settings.set(CellGrid.SITES + "_" + key, Json.of(value)));
        });
    tuning.ifPresent(one -> settings.set(Tuning.KEY, one.json(experiment.configuration())));
    return OpenCell.hashed(
            settings, experiment.configuration(), hashes, OpenCell.hashesImports(version))
        .put(StudyDefaults.VERSION, version);
  }

  @Override
  public void run(
      RunFolder folder, ObjectNode inputs, List<Path> studyFiles, Resources resources, Work work) {
    Optional<Tuning.Chosen> chosen = tune(resources, work);
    Experiment tuned = chosen.map(one -> with(one.document())).orElse(experiment);
    DesignRun results = new DesignRun(tuned, studyFiles, resources, work);
    folder.save(
        sites(tuned).map(table -> results.evaluate(List.of(table))).orElseGet(results::design),
        inputs,
        chosen.map(Tuning.Chosen::files).orElse(Map.of()));
  }

  /** The experiment with its detector tuned, if the study asks for that. */
  public Experiment tuned(Resources resources, Work work) {
    return tune(resources, work).map(one -> with(one.document())).orElse(experiment);
  }

  /**
   * On draws of its own, at the given sites or else at a design that owes nothing to any detector.
   */
  private Optional<Tuning.Chosen> tune(Resources resources, Work work) {
    Optional<Layer> points = tuning.flatMap(any -> layer());
    return tuning.flatMap(
        plan ->
            plan.choose(
                document,
                experiment.configuration(),
                candidate -> {
                  Experiment tried = with(candidate);
                  Runner runner = new Runner(tried, resources, work);
                  Design design =
                      points
                          .map(layer -> SiteTable.of(layer, tried).design())
                          .or(
                              () ->
                                  runner.blindly(
                                      "coverage", "", tried.configuration().keys().sensors()))
                          .orElseGet(() -> new Design(tried.constraints().fixed()));
                  Evaluation scores =
                      runner
                          .evaluate(List.of(design), tried.seed().child("tuning"), plan.draws())
                          .get(0);
                  tried.configuration().release();
                  return metric -> scores.find(metric).map(Estimate::value).orElse(Double.NaN);
                }));
  }

  /** Takes two draws through the steps, at the given design or a random one. */
  void rehearse(Resources resources) {
    BlockViewer viewing =
        new BlockViewer(
            experiment.model()::simulate, 2, experiment.seed().child("check"), "in a trial block");
    new Runner(experiment, resources, new Work())
        .view(
            viewing,
            sites()
                .map(SiteTable::design)
                .orElseGet(() -> experiment.space().randomDesign(viewing.seed().generator())),
            0);
  }

  /** The given design, as the cell's model places it. */
  Optional<SiteTable> sites() {
    return sites(experiment);
  }

  private Optional<SiteTable> sites(Experiment own) {
    return layer().map(layer -> SiteTable.of(layer, own));
  }

  private Optional<Layer> layer() {
    return given.map(keys -> Layers.read(keys.file(), keys.options(CellGrid.SITES)));
  }

  private Experiment with(Node other) {
    return Experiment.of(other, experiment.configuration().plugins());
  }
}
