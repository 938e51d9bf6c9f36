package org.outpost.study.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.config.Unchecked;
import org.outpost.constraint.ConstraintKeys.LayerKeys;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.RepeatedTimes;
import org.outpost.geodata.table.DateOrder;
import org.outpost.geodata.table.MissingCodes;

/** The keys of a study file. */
public record StudyKeys(
    @Doc("The report's title; by default the file's name") @Nullable String title,
    @Doc("The experiment file that every cell starts from; not needed with records")
        @Nullable Path base,
    @Doc(
            "Labelled records to run detectors on, in place of a simulation: files, folders or"
                + " patterns, in a public benchmark's layout or as folders with test.csv, and"
                + " perhaps train.csv and sites.csv")
        @Nullable List<String> records,
    @Doc("The records' columns of labels") @Default("anom_*") String labels,
    @Doc("The records' column for each name, such as {time: stamp}")
        @Nullable Map<String, String> columns,
    @Doc("The records' rows to keep, such as {year: '> 2019'}")
        @Nullable Map<String, List<String>> where,
    @Doc(MissingCodes.DOC) @Nullable List<String> missing,
    @Doc(ReadOptions.Keys.IGNORE) @Nullable List<String> ignore,
    @Doc(ReadOptions.Keys.DATE_ORDER) @Nullable DateOrder dateOrder,
    @Doc(ReadOptions.Keys.REPEATED_TIMES) @Nullable RepeatedTimes repeatedTimes,
    @Doc(ReadOptions.Keys.ZONE) @Nullable String zone,
    @Doc("Chooses detectors' settings on other data than those that score them")
        @Nullable TuneKeys tune,
    @Doc("Dotted keys of the experiment, each with the value that replaces it in every cell")
        @Default("{}")
        Map<String, Unchecked> set,
    @Doc(
            "Dotted keys of the experiment, or sites, each with a list of values or a map of named"
                + " values")
        @Default("{}")
        Map<String, Unchecked> vary,
    @Doc("Runs of each cell, each with its own seed") @Default("1") @Range(min = 1) int replicates,
    @Doc("The seed of the first replicate, in place of the experiment's") @Nullable Long seed,
    @Doc("A design to score in every cell, in place of a search") @Nullable LayerKeys sites,
    @Doc("The varied key whose values are compared") @Nullable String compare,
    @Doc("The value that the others are compared with; by default every pair is compared")
        @Nullable String baseline,
    @Doc("The metrics to compare, the one that ranks first. On records, a measure's id is one too")
        @Nullable List<String> metrics,
    @Doc(
            "On records, measures with settings under names of your own, such as {vus_50: {type:"
                + " vus_pr, window: 50}}")
        @Default("{}")
        Map<String, Unchecked> measures,
    @Doc("Varied keys under whose other values each design is scored too, or 'all'") @Default("[]")
        List<String> cross,
    @Doc("Jars, or folders of jars, with more plugins") @Nullable List<Path> plugins)
    implements ReadOptions.Keys {
  /** The files of a record are no workbooks. */
  @Override
  public @Nullable String sheet() {
    return null;
  }

  /** The keys of {@code tune}. */
  public record TuneKeys(
      @Doc(
              "Detectors' keys, each with a list of values to try, or with {from, to, count}. A key"
                  + " such as knn.k is for that detector alone")
          Map<String, Unchecked> settings,
      @Doc("What to make best; by default mcc, or sensitivity with a false_alarm_rate")
          @Nullable String metric,
      @Doc("The largest share of normal cases that may be flagged") @Range(min = 0, max = 1)
          @Nullable Double falseAlarmRate,
      @Doc("In a simulation, the draws to tune on") @Default("4000") @Range(min = 2, max = 1e8)
          int draws,
      @Doc("In a record, the first share, which is tuned on and not scored")
          @Default("0.3")
          @Range(min = 0.01, max = 0.99)
          double share) {}
}
