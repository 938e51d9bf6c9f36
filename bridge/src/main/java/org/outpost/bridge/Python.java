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
  /** The keys of {@code python}. */
  public record Settings(
      @Doc(Script.FILE) @Nullable Path file,
      @Doc("In place of a script, a class with fit and predict, such as pyod.models.knn.KNN")
          @Nullable String className,
      @Doc("What a class sees of each reading; all are standardised by training")
          @Default("[value]")
          List<Feature> features,
      @Doc(Script.SETTINGS) @Default("{}") Map<String, String> settings,
      @Doc(Script.THRESHOLD) @Nullable Double threshold,
      @Doc("The program to run; by default python3") @Nullable String interpreter,
      @Doc(Script.TIMEOUT) @Default("600") @Positive double timeout) {
    public Settings {
      if ((file == null) == (className == null)) {
        throw new SettingException("file", "give either a script as 'file', or a 'class'");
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

  @Override
  public String id() {
    return "python";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    String features =
        settings.features().stream()
            .map(one -> one.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(","));
    return new Bridge(
        new Script(
            List.of(
                Objects.requireNonNullElse(settings.interpreter(), "python3"),
                "-B",
                "-c",
                "import sys; exec(b''.join(iter(lambda: sys.stdin.buffer.read(1), bytes(1))))"),
            "worker.py",
            settings.file(),
            List.of(Objects.requireNonNullElse(settings.className(), ""), features),
            settings.settings(),
            settings.threshold(),
            settings.timeout()));
  }
}
