package org.outpost.experiment;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.outpost.api.InputException;
import org.outpost.api.score.Metric;
import org.outpost.api.space.Design;
import org.outpost.engine.Rivals;
import org.outpost.engine.Scores;
import org.outpost.engine.Survey;
import org.outpost.plugin.StepFailure;

/**
 * An evaluation in which the first design is set beside the classical ones. A classical design that
 * cannot be found or scored is left out, with a warning.
 */
public final class BaselineComparison {
  private static final String GREEDY = "greedy";
  private static final List<String> OPTIMISERS = List.of(GREEDY, "coverage");

  private final List<Evaluation> evaluations;
  private final List<Baseline> baselines = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Runs it.
   *
   * @param known the designs of any of those optimisers that a search has found, by their ids
   */
  public BaselineComparison(
      Runner runner, Experiment experiment, List<Design> designs, Map<String, Design> known) {
    Map<String, Design> simple = new LinkedHashMap<>();
    int sensors = designs.get(0).size();
    for (String id : OPTIMISERS) {
      if (known.containsKey(id)) {
        simple.put(id, known.get(id));
      } else {
        attempt(
            id,
            () -> {
              if (!id.equals(GREEDY) || experiment.hasClosedForm()) {
                runner.blindly(id, "", sensors).ifPresent(one -> simple.put(id, one));
              }
            });
      }
    }
    Set<Metric> metrics = EnumSet.copyOf(Survey.METRICS);
    metrics.addAll(experiment.utility().metrics());
    Rivals rivals = new Rivals(List.copyOf(simple.values()), metrics);
    List<Scores> scores = runner.score(designs, rivals);
    this.evaluations = runner.summarise(designs, scores);
    List<String> ids = List.copyOf(simple.keySet());
    simple.forEach(
        (id, design) ->
            attempt(
                id,
                () -> {
                  Scores its = rivals.scores(ids.indexOf(id));
                  Scores ours = scores.get(0).first(its.blocks());
                  Evaluation other = runner.summarise(design, its, Survey.METRICS);
                  Evaluation own = runner.summarise(designs.get(0), ours, Survey.METRICS);
                  baselines.add(new Baseline(id, other, own.minus(other), its.draws()));
                }));
  }

  /** The figures of the designs that were given. */
  public List<Evaluation> evaluations() {
    return evaluations;
  }

  public List<Baseline> baselines() {
    return baselines;
  }

  public List<String> warnings() {
    return warnings;
  }

  private void attempt(String id, Runnable work) {
    try {
      work.run();
    } catch (CancellationException e) {
      // The user is waiting for the design that there is.
    } catch (InputException | StepFailure e) {
      warnings.add("the design is not compared with '%s': %s".formatted(id, e.getMessage()));
    }
  }
}
