package org.outpost.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outpost.api.model.Outlook;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Promise;
import org.outpost.experiment.Runner;

/** What a design's result has besides, where the model has learnt from a network's history. */
final class NetworkFigures {
  private static final int FEWEST_DRAWS = 400;

  private NetworkFigures() {}

  /** The promise, each station's completeness, and each quantity's own error. */
  static ObjectNode of(Runner runner, Experiment experiment, Design design) {
    ObjectNode json = Json.object();
    Outlook outlook = experiment.model().outlook().orElse(null);
    if (outlook == null) {
      return json;
    }
    List<Outlook.Quantity> quantities = outlook.quantities(design.size());
    List<Promise> promises = new ArrayList<>();
    for (Outlook.Quantity quantity :
        quantities.size() > 1 ? quantities : List.<Outlook.Quantity>of()) {
      Experiment alone = experiment.with(quantity.model());
      Runner own = runner.with(alone);
      Optional<Design> best = own.blindly("greedy", "", design.size());
      List<Estimate> errors =
          own
              .evaluate(
                  Stream.concat(Stream.of(design), best.stream()).toList(),
                  experiment.seed().child("quantities"),
                  Math.max(FEWEST_DRAWS, experiment.sizes().draws() / 2 / quantities.size()))
              .stream()
              .map(one -> Figures.sum(List.of(one.find("rmse").orElseThrow()), quantity.unit()))
              .toList();
      promises.add(Promise.of(own, alone, design));
      ObjectNode entry =
          json.withArrayProperty("quantities").addObject().put("name", quantity.name());
      entry.set("rmse", Figures.of(errors.get(0)));
      entry.set(
          "promised",
          Figures.of(Promise.sum(List.of(promises.get(promises.size() - 1)), quantity.unit())));
      best.ifPresent(
          list ->
              entry
                  .putObject("own_list")
                  .<ObjectNode>set("ids", Json.of(NamedSites.of(list, experiment).names()))
                  .set("rmse", Figures.of(errors.get(1))));
    }
    json.set(
        "promised",
        Figures.of(
            promises.isEmpty()
                ? Promise.of(runner, experiment, design)
                : Promise.sum(
                    promises,
                    quantities.stream().mapToDouble(Outlook.Quantity::weight).toArray())));
    NamedSites stations = NamedSites.of(experiment.model().targets(), experiment.crs());
    for (int i = 0; i < stations.sites().size(); i++) {
      Site site = stations.sites().get(i);
      json.withArrayProperty("stations")
          .addObject()
          .put("id", stations.names().get(i))
          .put("kept", design.sites().contains(site))
          .put("completeness", outlook.completeness(site));
    }
    return json;
  }
}
