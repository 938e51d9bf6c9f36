package org.outpost.fit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.fit.Family;
import org.outpost.api.gaussian.TimeStart;
import org.outpost.config.Binder;
import org.outpost.config.Configuration;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.geodata.layer.PlacedErrors;
import org.outpost.geodata.text.Names;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Output;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.reml.Fitted;
import org.outpost.reml.Reml;
import org.outpost.result.Json;
import org.outpost.result.Provenance;

/** The command {@code fit}. */
public final class FitJob implements Job {
  private static final String WHEN = "while it was fitted";

  private final Configuration<ExperimentKeys> configuration;
  private final Invocation call;
  private final FitOptions request;
  private final Family family;
  private final Pilot pilot;
  private final Reml reml;
  private final DraftExperiment draft;

  /**
   * Reads the experiment, which needs no priors, and the pilot data.
   *
   * @throws InputException with the place and the fix, if they cannot be fitted
   */
  public FitJob(Invocation call) {
    this.call = call;
    request = FitOptions.of(call.options());
    call.options().refuseOthers();
    configuration = new Configuration<>(call.document(), ExperimentKeys.class, call.plugins());
    if (configuration.keys().training().parameters() == ExperimentKeys.TrainingParameters.REDRAWN) {
      throw configuration.error(
          "training.parameters",
          "'redrawn' would part the variance from the parameters that are fitted with it; use"
              + " 'shared'");
    }

    family = configuration.call(Kind.MODEL, "while it was set up", () -> family(configuration));
    pilot = configuration.call(Kind.MODEL, WHEN, () -> Pilot.read(request, family));
    reml = onData(() -> new Reml(family, pilot.observations()));
    draft = DraftExperiment.of(call.document(), call.plugins(), family, pilot, hasStart());
    call.listener().tell(notes(), warnings());
  }

  @Override
  public List<Path> inputs() {
    return Provenance.files(configuration, call.filesAnd(request.files()));
  }

  @Override
  public List<String> outputs() {
    return FitResult.NAMES;
  }

  /** How the inputs were read. */
  private List<String> notes() {
    return Stream.concat(draft.experiment().notes().stream(), pilot.notes().stream()).toList();
  }

  /** What the user should know about the inputs. */
  private List<String> warnings() {
    return Stream.of(draft.experiment().warnings(), pilot.warnings(), draft.warnings(), changes())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Output run() {
    long seed = configuration.keys().seed();
    Fitted fitted =
        call.listener()
            .during(
                "Fitting",
                progress -> onData(() -> reml.fit(new Seed(seed).child("fit"), progress)));
    List<String> cautions = new FitWarnings(family, pilot, fitted).all();
    ObjectNode json = FitJson.of(pilot, fitted);
    json.set("notes", Json.of(notes()));
    json.set("warnings", Json.of(Stream.concat(warnings().stream(), cautions.stream()).toList()));
    json.set("provenance", Provenance.of(configuration, seed, call.filesAnd(request.files())));
    return new Output(
        json,
        new FitResult(pilot, fitted, draft, json)::files,
        Optional.<Function<Consumer<String>, JsonNode>>of(
                failed ->
                    new FitDetails(
                            pilot.observations(), fitted, family, new Seed(seed).child("details"))
                        .json())
            .filter(any -> !call.brief()),
        Optional.empty());
  }

  /** What the written experiment loses, or means otherwise than its reader may think. */
  private List<String> changes() {
    JsonNode model = configuration.keys().model().settings();
    List<String> changes = new ArrayList<>();
    List<String> dropped =
        model
            .at("/mean/coefficients")
            .propertyStream()
            .map(Map.Entry::getKey)
            .filter(name -> Names.find(pilot.observations().covariates(), name).isEmpty())
            .toList();
    if (!dropped.isEmpty()) {
      changes.add(
          "the fitted mean replaces one with %s. Name each with --covariate to keep it."
              .formatted(Names.list(dropped)));
    }
    reml.approximation()
        .ifPresent(
            name ->
                changes.add(
                    "the exact likelihood is too dear here, so the fit uses " + name + "."));
    if (pilot.observations().censored() > 0) {
      changes.add(
          "values beyond a detection limit, %d in all, are fitted as censored: known only to be on that side of it."
              .formatted(pilot.observations().censored()));
    }
    if (pilot.observations().hasTime() && !hasStart()) {
      changes.add(
          "the fitted variances are those of one reading, and this model has no key 'start' to say"
              + " so. If its series start fresh, it will overstate them.");
    }
    int times = draft.experiment().model().times();
    if (pilot.observations().hasTime() && times == 1) {
      changes.add(
          "the experiment has one time, so a design will not use the autocorrelation. Set"
              + " 'model.times' to the readings in one window.");
    } else if (!pilot.observations().hasTime() && times > 1) {
      changes.add(
          "without a time column the autocorrelation is not fitted; it "
              + (model.has(Fitted.AUTOCORRELATION)
                  ? "keeps its prior."
                  : "is 0 unless you set it."));
    }
    return changes;
  }

  private boolean hasStart() {
    return Stream.of(configuration.plugin(Kind.MODEL).settings().getRecordComponents())
        .anyMatch(
            key -> key.getType() == TimeStart.class && key.getName().equals(DraftExperiment.START));
  }

  /** Runs the model's code on the pilot data, whose file a refusal then names. */
  private <T> T onData(Supplier<T> work) {
    return PlacedErrors.at(
        request.data().get(0).toString(), () -> configuration.call(Kind.MODEL, WHEN, work));
  }

  @SuppressWarnings("unchecked") // The settings are bound to the provider's own record.
  private static Family family(Configuration<ExperimentKeys> configuration) {
    Installed plugin = configuration.plugin(Kind.MODEL);
    Record settings =
        new Binder(configuration.plugins())
            .bind(configuration.keys().model().settings(), plugin.settings());
    return ((Model.Provider<Record>) plugin.provider()).family(settings);
  }
}
