package org.outpost.detectors.quality;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;

/**
 * The tests of monitoring practice. Each gives a reading the score q / L, for a quantity q and its
 * limit L, and the reading's own score is the highest of them.
 */
@AutoService(AnomalyDetector.Provider.class)
@Doc(
    "Tests each sensor on its own for range, seasonal range, spikes, rate of change, flat lines and"
        + " noise, in the manner of the QARTOD manuals. Limits are learnt from training, or given.")
@Cite(
    value =
        "Leigh et al. (2019), A framework for automated anomaly detection in high frequency"
            + " water-quality data from in situ sensors",
    doi = "10.1016/j.scitotenv.2019.02.085")
public final class QualityControl implements AnomalyDetector.Provider<QualityControl.Settings> {
  /** The help of the key {@code limits}. */
  public static final String LIMITS =
      "Limits in place of the learnt ones, under each sensor's name or under all";

  /** The help of the key {@code threshold}. */
  public static final String THRESHOLD =
      "The score above which a reading is flagged; at 1 it has just reached a limit";

  /** The name under {@code limits} that stands for every sensor. */
  private static final String ALL = "all";

  /** The keys of {@code quality-control}. */
  public record Settings(
      @Doc("The tests to run")
          @Default("[range, seasonal-range, spike, rate-of-change, flat-line, noise]")
          List<Check> tests,
      @Doc("Whether later readings may bear on a flag; false for use in real time") @Default("true")
          boolean lookAhead,
      @Doc(LIMITS) @Default("{}") Map<String, SensorLimits> limits,
      @Doc(THRESHOLD) @Default("1") @Positive double threshold) {
    public Settings {
      if (tests.isEmpty()) {
        throw new SettingException("tests", "name at least one test, or remove this key");
      }
    }
  }

  /** One of the tests. */
  public enum Check {
    RANGE,
    SEASONAL_RANGE,
    SPIKE,
    RATE_OF_CHANGE,
    FLAT_LINE,
    NOISE;

    public String reason() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** One sensor's limits, in the unit of its readings. */
  public record SensorLimits(
      @Doc("The least possible reading") @Nullable Double min,
      @Doc("The greatest possible reading") @Nullable Double max,
      @Doc("The usual range in some months") @Nullable List<Season> seasons,
      @Doc("The farthest that a reading may lie from the mean of the two beside it") @Positive
          @Nullable Double spike,
      @Doc("The largest change from one reading to the next") @Positive
          @Nullable Double rateOfChange,
      @Doc("The most equal readings in a row") @Range(min = 1) @Nullable Integer flatLine,
      @Doc("The largest usual swing up and back down, as a median over 97 readings") @Positive
          @Nullable Double noise,
      @Doc("How far readings may differ and still count as equal, for a flat line") @Range(min = 0)
          @Nullable Double flatTolerance,
      @Doc("Whether it is a direction in degrees; by default, if it often passes between 0 and 360")
          @Nullable Boolean angle) {
    public static final SensorLimits NONE =
        new SensorLimits(null, null, null, null, null, null, null, null, null);

    public SensorLimits {
      if (min != null && max != null && min >= max) {
        throw new SettingException("max", "it must be above min");
      }
    }

    SensorLimits or(SensorLimits usual) {
      return new SensorLimits(
          min == null ? usual.min : min,
          max == null ? usual.max : max,
          seasons == null ? usual.seasons : seasons,
          spike == null ? usual.spike : spike,
          rateOfChange == null ? usual.rateOfChange : rateOfChange,
          flatLine == null ? usual.flatLine : flatLine,
          noise == null ? usual.noise : noise,
          flatTolerance == null ? usual.flatTolerance : flatTolerance,
          angle == null ? usual.angle : angle);
    }

    /** Whether it gives a limit for a test. */
    public boolean has(Check check) {
      return switch (check) {
        case RANGE -> min != null || max != null;
        case SEASONAL_RANGE -> seasons != null;
        case SPIKE -> spike != null;
        case RATE_OF_CHANGE -> rateOfChange != null;
        case FLAT_LINE -> flatLine != null;
        case NOISE -> noise != null;
      };
    }
  }

  /** The usual range in some months. */
  public record Season(
      @Doc("Months, from 1 for January") @Range(min = 1, max = 12) List<Integer> months,
      @Doc("The least usual reading") double min,
      @Doc("The greatest usual reading") double max) {
    public Season {
      if (min >= max) {
        throw new SettingException("max", "it must be above min");
      }
    }
  }

  @Override
  public String id() {
    return "quality-control";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return new Tester(settings, false);
  }

  /**
   * Each sensor's limits, from those under its name and under all.
   *
   * @param real whether the readings are real. Only those have lasting names, so only there is a
   *     name that no sensor has a mistake
   */
  public static List<SensorLimits> bySensor(
      Map<String, SensorLimits> limits, Training training, boolean real) {
    List<String> names =
        IntStream.range(0, training.sensors())
            .mapToObj(i -> training.layout().site(i).id().orElse(""))
            .toList();
    for (String name : limits.keySet()) {
      if (real && !name.equals(ALL) && !names.contains(name)) {
        throw new SettingException(
            "limits." + name,
            "no sensor has this name. Use all, or one of: " + String.join(", ", names));
      }
    }
    SensorLimits usual = limits.getOrDefault(ALL, SensorLimits.NONE);
    return names.stream().map(name -> limits.getOrDefault(name, usual).or(usual)).toList();
  }

  private record Tester(Settings settings, boolean real) implements AnomalyDetector {
    @Override
    public AnomalyDetector forRealReadings(Setup setup) {
      return new Tester(settings, true);
    }

    @Override
    public Trained train(Training training) {
      List<SensorTests> tests = new ArrayList<>();
      for (SensorLimits given : bySensor(settings.limits(), training, real)) {
        tests.add(
            new SensorTests(
                Trace.of(training.readings(), tests.size()), given, settings.lookAhead()));
        training.progress(0.5 * tests.size() / training.sensors());
      }
      Set<Check> checks = Set.copyOf(settings.tests());
      return (readings, flags) -> {
        for (int sensor = 0; sensor < tests.size(); sensor++) {
          tests
              .get(sensor)
              .run(Trace.of(readings, sensor), checks, checks)
              .write(flags, sensor, settings.threshold());
          training.progress(0.5 + 0.5 * (sensor + 1) / tests.size());
        }
      };
    }
  }
}
