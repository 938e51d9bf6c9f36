package org.outpost.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.search.Estimate;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Front;

/** A front as it stands in a result. */
public final class FrontTables {
  private final ObjectNode json = Json.object();
  private final DesignSeries series;

  public FrontTables(Front front, Experiment experiment) {
    series = new DesignSeries(experiment, "design");
    String metric = front.metric().toString();
    int number = 0;
    for (Evaluation point : front.points()) {
      Map<String, Optional<Estimate>> columns = new LinkedHashMap<>();
      columns.put("rmse", point.find("rmse"));
      columns.put(metric, point.find(metric));
      Map<String, Optional<Estimate>> beside = new LinkedHashMap<>();
      beside.put("rmse_increase", Optional.of(front.increase(point)));
      beside.put("detection_gain", front.gain(point));
      columns.putAll(beside);
      series.add(++number, point, columns).setAll(Figures.of(beside));
      series.mark("chosen", point.equals(front.chosen()));
    }
    json.put("allow_error", front.allowance())
        .put("front_metric", metric)
        .put("front_draws", front.draws())
        .put("front_is_flat", front.isFlat())
        .set("front", series.json());
  }

  /** The fields that result.json gains. */
  public ObjectNode json() {
    return json;
  }

  public Map<String, String> files() {
    return series.files(ResultFiles.FRONT, ResultFiles.FRONT_SITES);
  }
}
