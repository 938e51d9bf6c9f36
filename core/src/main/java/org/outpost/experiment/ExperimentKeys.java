package org.outpost.experiment;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Cleaner;
import org.outpost.api.Model;
import org.outpost.api.Optimiser;
import org.outpost.api.Utility;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.Shorthand;
import org.outpost.config.Choice;
import org.outpost.constraint.ConstraintKeys;
import org.outpost.constraint.StrataKeys;
import org.outpost.constraint.TargetWeights;
import org.outpost.engine.Scoring;

/** The keys of an experiment file. */
public record ExperimentKeys(
    @Doc("The report's title") @Nullable String title,
    @Doc("What is measured, for the report, such as water temperature") @Nullable String response,
    @Doc("Its units, for the report, such as °C") @Nullable String units,
    @Doc("The source of every random number") @Default("1") long seed,
    @Doc("The number of sensors, the fixed ones included")
        @Range(min = 1, max = ExperimentKeys.MOST_SENSORS)
        int sensors,
    @Doc("Where sensors may stand, and how the measured quantity varies") Choice<Model> model,
    @Doc("Sensors that already stand, as points; every design keeps them")
        @Nullable LayerKeys fixed,
    @Doc("Polygons in which no new sensor may stand") @Nullable LayerKeys exclude,
    @Doc("The only points at which a new sensor may stand, in place of the model's choice")
        @Nullable CandidateKeys candidates,
    @Doc("The least distance from a new sensor to any other") @Nullable SpacingKeys minSpacing,
    @Doc("The most that the new sensors' candidates may cost together") @Range(min = 0)
        @Nullable Double budget,
    @Doc("Parts of the area, with a least and a greatest number of sensors in each")
        @Nullable StrataKeys strata,
    @Doc("The sites to fall back on where a crew is turned away; by default three for each")
        Reserves.@Nullable Keys reserves,
    @Doc("How much the error at each target counts; by default all count the same")
        TargetWeights.@Nullable Keys targetWeights,
    @Doc("The clean readings that the detector learns from") @Default("{}") TrainingKeys training,
    @Doc("How readings go wrong") @Default("none") Choice<AnomalyGenerator> anomalies,
    @Doc("How faulty readings are found") @Default("none") Choice<AnomalyDetector> detector,
    @Doc("What replaces a flagged reading") @Default("kriging") Choice<Cleaner> cleaner,
    @Doc("Whether detection is scored for each reading, or once for each sensor in a draw")
        @Default("reading")
        Scoring scoring,
    @Doc("What a design is to maximise") @Default("dual") Choice<Utility> utility,
    @Doc("How designs are searched") @Default("refine") Choice<Optimiser> optimiser,
    @Doc("Fresh draws for the reported figures; by default 50,000, and fewer for long series")
        @Range(min = 2, max = 1e8)
        @Nullable Integer draws,
    @Doc(
            "The most draws that share one draw of the parameters and one training set; by default"
                + " it follows the targets and times")
        @Range(min = 1, max = 1e6)
        @Nullable Integer blockDraws,
    @Doc(
            "The targets that a block scores, as a fresh sample; by default all of them up to 600,"
                + " and else three for each sensor, from 256 to 1,500")
        @Range(min = 16, max = 5000)
        @Nullable Integer scoredTargets,
    @Doc("Jars, or folders of jars, with more plugins") @Nullable List<Path> plugins)
    implements ConstraintKeys {

  static final int MOST_SENSORS = 1000;

  /** Where the variance of a training set comes from. */
  public enum TrainingParameters {
    SHARED,
    REDRAWN
  }

  /** The keys of {@code training}. */
  public record TrainingKeys(
      @Doc("Readings of each sensor; by default 100, or the model's times if that is more")
          @Shorthand
          @Range(min = 2, max = 1e6)
          @Nullable Integer length,
      @Doc("Whether it shares the block's parameters, or each row and draw has its own variance")
          @Default("shared")
          TrainingParameters parameters) {}
}
