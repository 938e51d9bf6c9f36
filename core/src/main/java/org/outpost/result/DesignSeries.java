package org.outpost.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.search.Estimate;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.table.Csv;

/** Several designs of one result, such as those of a curve, as JSON and as two tables. */
public final class DesignSeries {
  private final Experiment experiment;
  private final String key;
  private final ArrayNode json = Json.object().arrayNode();
  private final List<Map<String, Object>> figures = new ArrayList<>();
  private final List<Map<String, Object>> sites = new ArrayList<>();

  /** Takes the name of the number that tells the designs apart. */
  public DesignSeries(Experiment experiment, String key) {
    this.experiment = experiment;
    this.key = key;
  }

  /**
   * Adds a design, and gives its JSON.
   *
   * @param columns its figures in the table, each beside its standard error
   */
  public ObjectNode add(int number, Evaluation point, Map<String, Optional<Estimate>> columns) {
    List<Map<String, Object>> rows = NamedSites.of(point.design(), experiment).rows();
    Map<String, Object> row = new LinkedHashMap<>(Map.of(key, number));
    for (Map<String, Object> site : rows) {
      sites.add(new LinkedHashMap<>(row));
      site.forEach(sites.get(sites.size() - 1)::putIfAbsent);
    }
    columns.forEach(
        (name, figure) -> {
          row.put(name, figure.<Object>map(Estimate::value).orElse(""));
          row.put(name + "_se", figure.<Object>map(Estimate::se).orElse(""));
        });
    figures.add(row);
    return json.addObject()
        .put(key, number)
        .<ObjectNode>set("sites", Json.of(rows))
        .set("metrics", Figures.of(point.metrics()));
  }

  /** Says more of the latest design, in the table too. */
  public void mark(String name, boolean value) {
    figures.get(figures.size() - 1).put(name, value);
    ((ObjectNode) json.get(json.size() - 1)).put(name, value);
  }

  public ArrayNode json() {
    return json;
  }

  /** The table of figures and that of sites, under these names. */
  public Map<String, String> files(String ofFigures, String ofSites) {
    return Map.of(ofFigures, Csv.format(figures), ofSites, Csv.format(sites));
  }
}
