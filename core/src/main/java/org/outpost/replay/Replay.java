package org.outpost.replay;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.readings.Contamination;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.ReadPlan;
import org.outpost.geodata.recording.ReadingsReader;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.RepeatedTimes;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.table.DateOrder;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/**
 * Faults as a real record has them. A fault's errors are (x − c) / s, for the readings x, a
 * straight line c between the sound readings on either side, and the sensor's sound standard
 * deviation s.
 */
@AutoService(AnomalyGenerator.Provider.class)
@Doc(
    "Replays the faults of a labelled record, or those that detect found in one: their rate,"
        + " lengths, kinds and sizes.")
@Cite(value = FieldFaults.SOURCE, doi = FieldFaults.DOI)
public final class Replay implements AnomalyGenerator.Provider<Replay.Settings> {
  private static final int BRIEF = 4;

  /** A logger's error code says no more if it is farther out than this. */
  private static final double LARGEST = 1000;

  /** The keys of {@code replay}. */
  public record Settings(
      @Doc("The record, as detect reads it") Path file,
      @Doc("Its columns of labels") @Default("anom_*") String labels,
      @Doc("The flags.csv that detect wrote for it, in place of labels") @Nullable Path flags,
      @Doc(MissingCodes.DOC) @Nullable List<String> missing,
      @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
      @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where,
      @Doc("The chance that a reading starts a fault; by default as in the record")
          @Range(min = 0, max = 1)
          @Nullable Double probability,
      @Doc(FaultCatalogue.SCALE) @Positive @Nullable Double scale,
      @Doc(Contamination.RISK) @Nullable String risk,
      @Doc(ReadOptions.Keys.DATE_ORDER) @Nullable DateOrder dateOrder,
      @Doc(ReadOptions.Keys.REPEATED_TIMES) @Nullable RepeatedTimes repeatedTimes,
      @Doc(ReadOptions.Keys.ZONE) @Nullable String zone,
      @Doc(ReadOptions.Keys.IGNORE) @Nullable List<String> ignore,
      @Doc(ReadOptions.Keys.SHEET) @Nullable String sheet)
      implements ReadOptions.Keys {}

  @Override
  public String id() {
    return "replay";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    Path file = settings.flags();
    Recording record =
        read(settings.file(), settings.options(file == null ? settings.labels() : null));
    // The flags spell their times as the record does.
    Recording flags =
        file == null
            ? null
            : read(
                file,
                new ReadOptions(
                    null,
                    List.of(),
                    List.of(),
                    settings.dateOrder(),
                    null,
                    Selection.ALL,
                    settings.repeatedTimes(),
                    settings.zone()));
    List<FaultCatalogue.Fault> faults = new ArrayList<>();
    long sound = 0;
    for (Map.Entry<String, Track> sensor : record.tracks().entrySet()) {
      Track track = sensor.getValue();
      Track own = flags == null ? null : flags.tracks().get(sensor.getKey());
      if (own != null
          && (own.values().length != track.values().length
              || !track.missing().stream().allMatch(own.missing()::get))) {
        throw new SettingException(
            "flags",
            "these are not the flags of "
                + settings.file()
                + "; name the record that detect checked");
      }
      IntPredicate known =
          flags == null
              ? track.labels().known()::get
              : slot -> own != null && !own.missing().get(slot);
      IntPredicate faulty =
          own == null ? track.labels().anomalous()::get : slot -> own.values()[slot] == 1;
      int[] slots = IntStream.range(0, track.values().length).filter(known).toArray();
      sound +=
          collect(
              Arrays.stream(slots).mapToDouble(slot -> track.values()[slot]).toArray(),
              i -> faulty.test(slots[i]),
              faults);
    }
    if (faults.isEmpty()) {
      throw new SettingException(
          "file",
          settings.file()
              + " has no marked fault beside sound readings; check 'labels', or give 'flags'");
    }
    double rate = (double) faults.size() / (double) (sound + faults.size());
    return FaultCatalogue.of(
        faults,
        Objects.requireNonNullElse(settings.probability(), rate),
        settings.scale(),
        settings.risk());
  }

  private static Recording read(Path file, ReadOptions options) {
    return ReadingsReader.read("anomalies", file, options, ReadPlan.WITH_FAULTS);
  }

  /** Adds one sensor's faults, and gives the number of its sound readings. */
  private static int collect(
      double[] values, IntPredicate faulty, List<FaultCatalogue.Fault> faults) {
    double[] sound =
        IntStream.range(0, values.length)
            .filter(faulty.negate())
            .mapToDouble(i -> values[i])
            .toArray();
    double spread = Math.sqrt(StatUtils.variance(sound));
    for (int start = 0, end; start < values.length && spread > 0; start = end + 1) {
      end = start;
      while (end < values.length && faulty.test(end)) {
        end++;
      }
      if (end > start) {
        double before = values[start > 0 ? start - 1 : end];
        double after = values[end < values.length ? end : start - 1];
        double[] own = Arrays.copyOfRange(values, start, end);
        double[] errors = new double[own.length];
        Arrays.setAll(
            errors,
            i -> (own[i] - before - (after - before) * (i + 1) / (own.length + 1)) / spread);
        Arrays.setAll(errors, i -> Math.max(-LARGEST, Math.min(LARGEST, errors[i])));
        boolean stuck = own.length > BRIEF && Arrays.stream(own).distinct().count() == 1;
        faults.add(new FaultCatalogue.Fault(stuck ? "stuck" : kind(errors), errors, stuck));
      }
    }
    return spread > 0 ? sound.length : 0;
  }

  /** By the largest part of the squared errors: their mean, their slope, or the rest. */
  private static String kind(double[] errors) {
    if (errors.length <= BRIEF) {
      return "spike";
    }
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, errors.length).forEach(i -> line.addData(i, errors[i]));
    double shift = errors.length * Math.pow(StatUtils.mean(errors), 2);
    // A ramp from 0 has three times as much in its mean as in its slope.
    double drift = 6 * line.getRegressionSumSquares();
    return line.getSumSquaredErrors() > shift + line.getRegressionSumSquares()
        ? "noise"
        : drift > shift ? "drift" : "level-shift";
  }
}
