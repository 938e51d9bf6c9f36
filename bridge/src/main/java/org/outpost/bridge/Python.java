package org.outpost.bridge;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.SettingException;

/**
 * A detector in Python: a script's train and flag, or score &gt; threshold; or a class with fit and
 * predict.
 */
@AutoService(AnomalyDetector.Provider.class)
@Doc(
    "Runs a detector that is written in Python: a script, or a class with the conventions of"
        + " scikit-learn or PyOD. It needs NumPy.")
@Cite(
    value = "Zhao, Nasrullah and Li (2019), PyOD: a Python toolbox for scalable outlier detection",
    doi = "10.48550/arXiv.1901.01588")
public final class Python implements AnomalyDetector.Provider<Python.Settings> {
  private static final String PERIOD = "period";

  /** The keys of {@code python}. */
  public record Settings(
      @Doc(Script.FILE) @Nullable Path file,
      @Doc("In place of a script, a class with fit and predict, such as pyod.models.knn.KNN")
          @Nullable String className,
      @Doc("What a class sees of each reading") @Default("[value]") List<Feature> features,
      @Doc(
              "Whether a class has a row for each reading, the default, or one across the sensors"
                  + " for each time")
          @Nullable Rows rows,
      @Doc(
              "The successive times in a class's row, or 'period' for the length of the first"
                  + " sensor's cycle; by default 1")
          @Nullable String window,
      @Doc("Whether a class learns from training, the default, or from the data that it scores")
          @Nullable FitOn fitOn,
      @Doc("How a class's rows are standardised; by default by each sensor's training")
          @Nullable Scale scale,
      @Doc(Script.SETTINGS) @Default("{}") Map<String, String> settings,
      @Doc(Script.THRESHOLD) @Nullable Double threshold,
      @Doc("The program to run; by default python3") @Nullable String interpreter,
      @Doc(Script.TIMEOUT) @Default("600") @Positive double timeout) {
    public Settings {
      if ((file == null) == (className == null)) {
        throw new SettingException("file", "give either a script as 'file', or a 'class'");
      }
      if (window != null && !window.matches("[1-9]\\d{0,4}|" + PERIOD)) {
        throw new SettingException("window", "give a whole number from 1 to 99999, or 'period'");
      }
      if (file != null && (rows != null || window != null || fitOn != null || scale != null)) {
        throw new SettingException(
            "file",
            "'rows', 'window', 'fit_on' and 'scale' are for a 'class'. A script makes its own"
                + " rows");
      }
      if (features.isEmpty()) {
        throw new SettingException("features", "name at least one");
      }
    }
  }

  /**
   * The reading; its change from the one before; and how far it is from the median of the other
   * sensors.
   */
  public enum Feature {
    VALUE,
    STEP,
    OTHERS
  }

  /** What one row of a class's table stands for. */
  public enum Rows {
    READING,
    TIME
  }

  /** What a class learns from. */
  public enum FitOn {
    TRAINING,
    DATA
  }

  /**
   * What gives a row's numbers their zero and their unit: training, the table's columns, the row
   * itself, or nothing.
   */
  public enum Scale {
    TRAINING,
    COLUMNS,
    ROWS,
    NONE
  }

  @Override
  public String id() {
    return "python";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    List<String> extras =
        List.of(
            Objects.requireNonNullElse(settings.className(), ""),
            settings.features().stream().map(Python::word).collect(Collectors.joining(",")),
            word(Objects.requireNonNullElse(settings.rows(), Rows.READING)),
            Objects.requireNonNullElse(settings.window(), "1"),
            word(Objects.requireNonNullElse(settings.fitOn(), FitOn.TRAINING)),
            word(Objects.requireNonNullElse(settings.scale(), Scale.TRAINING)));
    return new Bridge(
        new Script(
            List.of(
                Objects.requireNonNullElse(settings.interpreter(), "python3"),
                "-B",
                "-c",
                "import sys; exec(b''.join(iter(lambda: sys.stdin.buffer.read(1), bytes(1))))"),
            "worker.py",
            settings.file(),
            extras,
            settings.settings(),
            settings.threshold(),
            settings.timeout()),
        PERIOD.equals(settings.window()));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
