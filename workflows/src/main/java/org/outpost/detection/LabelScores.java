package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.geodata.recording.Timeline;
import org.outpost.result.Figures;
import org.outpost.result.Json;

/**
 * Scores flags against labels, reading by reading and event by event. No flag is moved or added to
 * suit an event.
 */
final class LabelScores {
  private static final double MONTH = 365.2425 / 12 * 86_400;

  private final Timeline timeline;
  private long hits;
  private long alarms;
  private long anomalous;
  private long known;
  private long events;
  private long found;
  private long delays;
  private long falseEpisodes;
  private final Optional<ScoreCurves> ranking;

  LabelScores(List<ScoredSeries> series, Timeline timeline) {
    this.timeline = timeline;
    series.forEach(this::count);
    this.ranking =
        ScoredSeries.haveScores(series)
            ? Optional.of(new ScoreCurves(scores(series, true), scores(series, false)))
            : Optional.empty();
  }

  /**
   * The fields {@code metrics} and {@code confusion}. One record gives a count, not an estimate, so
   * there are no errors.
   */
  ObjectNode json() {
    Confusion counts = new Confusion(hits, alarms, known - anomalous - alarms, anomalous - hits);
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(Metric.SPECIFICITY.toString(), counts.specificity().orElse(Double.NaN));
    values.put(Metric.SENSITIVITY.toString(), counts.sensitivity().orElse(Double.NaN));
    values.put(Metric.ACCURACY.toString(), counts.accuracy().orElse(Double.NaN));
    values.put(Metric.MCC.toString(), counts.mcc().orElse(Double.NaN));
    values.put(Metric.ANOMALY_SHARE.toString(), ratio(anomalous, known));
    values.put("precision", ratio(hits, hits + alarms));
    values.put("f1", ratio(2 * hits, hits + alarms + anomalous));
    values.put("event_recall", ratio(found, events));
    values.put("delay", ratio(delays, found));
    values.put(
        "false_alarms_per_month",
        timeline.isDated() ? ratio(falseEpisodes, known) * MONTH / timeline.step() : Double.NaN);
    values.put("pr_auc", ranking.map(ScoreCurves::precisionRecallArea).orElse(Double.NaN));
    values.put("roc_auc", ranking.map(ScoreCurves::rocArea).orElse(Double.NaN));
    ObjectNode json = Json.object();
    ObjectNode metrics = json.putObject("metrics");
    values.forEach((name, value) -> metrics.set(name, figure(value)));
    json.set("confusion", Figures.of(counts));
    return json.put("events", events).put("false_episodes", falseEpisodes);
  }

  /** A metric as results have it. */
  static ObjectNode figure(double value) {
    return Json.object().<ObjectNode>set("value", Json.of(value)).putNull("se").putNull("interval");
  }

  /** The points of the two curves, if there are scores, and readings of both kinds. */
  Optional<ArrayNode> curves() {
    return ranking.filter(one -> !Double.isNaN(one.rocArea())).map(ScoreCurves::points);
  }

  private void count(ScoredSeries series) {
    BitSet scored = series.known();
    BitSet faulty = series.anomalous();
    BitSet flagged = series.flagged();
    long right = flagged.stream().filter(faulty::get).count();
    known += scored.cardinality();
    anomalous += faulty.cardinality();
    hits += right;
    alarms += flagged.cardinality() - right;
    CheckedSensor.runs(
        faulty,
        scored::get,
        (first, last) -> {
          int flag = flagged.get(first, last + 1).nextSetBit(0);
          events++;
          found += flag < 0 ? 0 : 1;
          delays += Math.max(0, flag);
        });
    CheckedSensor.runs(
        flagged,
        scored::get,
        (first, last) -> falseEpisodes += faulty.get(first, last + 1).isEmpty() ? 1 : 0);
  }

  private float[] scores(List<ScoredSeries> all, boolean faulty) {
    float[] scores = new float[Math.toIntExact(faulty ? anomalous : known - anomalous)];
    int next = 0;
    for (ScoredSeries series : all) {
      for (int slot = series.known().nextSetBit(0);
          slot >= 0;
          slot = series.known().nextSetBit(slot + 1)) {
        if (series.anomalous().get(slot) == faulty) {
          scores[next++] = series.score(slot);
        }
      }
    }
    return scores;
  }

  private static double ratio(long part, long whole) {
    return (double) part / (double) whole;
  }
}
