package org.outpost.fit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outpost.api.InputException;
import org.outpost.api.fit.Family;
import org.outpost.api.fit.Unknown;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.text.Decimals;
import org.outpost.plugin.Plugins;
import org.outpost.reml.Fitted;
import org.outpost.reml.Observations;
import org.outpost.result.Json;

/**
 * The experiment that a fit will write. It is made and checked before the fit, with a stand-in for
 * each estimate, so that what is written is known to run.
 *
 * @param covariates those of the written mean: all but the cycles, or none
 */
record DraftExperiment(
    Experiment experiment, List<String> keys, List<String> covariates, List<String> warnings) {
  static final String START = "start";
  private static final String MODEL = "model.";
  private static final String DRAWS = "parameter_draws";
  private static final String STAND_IN = "0.5";

  static DraftExperiment of(
      Node document, Plugins plugins, Family family, Pilot pilot, boolean hasStart) {
    Observations data = pilot.observations();
    Map<String, String> values = new LinkedHashMap<>();
    for (Unknown unknown : family.unknowns()) {
      boolean bounded = unknown.role() == Unknown.Role.BOUNDED;
      values.put(
          unknown.key(),
          bounded ? Decimals.format((unknown.lower() + unknown.upper()) / 2) : STAND_IN);
    }
    values.put(Fitted.NUGGET, STAND_IN);
    if (data.hasTime()) {
      values.put(Fitted.AUTOCORRELATION, STAND_IN);
    }
    List<String> keys = List.copyOf(values.keySet());
    family.supersededKeys().forEach(key -> values.put(key, ""));
    values.put(DRAWS, "");
    if (hasStart) {
      values.put(START, "stationary");
    }
    Node draft = document;
    for (Map.Entry<String, String> entry : values.entrySet()) {
      draft = set(draft, entry.getKey(), entry.getValue());
    }
    if (!(draft instanceof Node.Mapping given && given.get("response").isPresent())
        && !pilot.response().toString().equals(PilotData.VALUE)) {
      draft =
          Overrides.set(draft, "fit", "response", Json.of(pilot.response().toString()).toString());
    }
    try {
      return new DraftExperiment(
          make(draft, pilot.lasting(), plugins), keys, pilot.lasting(), List.of());
    } catch (InputException e) {
      if (pilot.lasting().isEmpty()) {
        throw e;
      }
      // If this fails too, the fault is not the covariates', and its own message is the right one.
      Experiment constant = make(draft, List.of(), plugins);
      String reason = String.valueOf(e.getMessage()).replaceFirst("^fit: model[^:]*: ", "");
      String warning =
          "the written experiment has a constant mean, the fitted one averaged over the pilot data,"
              + " because its targets or candidates lack a covariate. To keep the covariates, mend"
              + " this and fit again: "
              + reason;
      return new DraftExperiment(constant, keys, List.of(), List.of(warning));
    }
  }

  /** The experiment, with a table of draws in place of every fitted parameter. */
  ObjectNode keysWith(String drawsFile) {
    ObjectNode all = experiment.configuration().checked();
    ObjectNode model = all.withObjectProperty("model");
    for (String key : keys) {
      int dot = key.lastIndexOf('.');
      ObjectNode parent =
          dot < 0 ? model : model.withObject("/" + key.substring(0, dot).replace('.', '/'));
      parent.remove(key.substring(dot + 1));
    }
    model.remove("mean");
    model.put(DRAWS, drawsFile);
    return all;
  }

  private static Experiment make(Node draft, List<String> covariates, Plugins plugins) {
    ObjectNode mean = Json.object();
    covariates.forEach(name -> mean.withObjectProperty("coefficients").put(name, 0));
    return Experiment.of(set(draft, "mean", mean.toString()), plugins);
  }

  private static Node set(Node document, String key, String yaml) {
    return Overrides.set(document, "fit", MODEL + key, yaml);
  }
}
