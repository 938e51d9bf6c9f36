package org.outpost.measure;

import com.google.auto.service.AutoService;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Measure;
import org.outpost.api.readings.Period;
import org.outpost.api.score.LabelledSeries;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;

/**
 * The volumes under the surfaces of precision and recall, and of the ROC: the mean area of a curve
 * whose events have soft edges, over every width of edge from 0 to a window.
 */
public final class Volumes {
  static final String PAPER =
      "Paparrizos, Boniol, Palpanas, Tsay, Elmore and Franklin (2022), Volume under the surface: a"
          + " new accuracy evaluation measure for time-series anomaly detection";
  static final String DOI = "10.14778/3551793.3551830";

  private Volumes() {}

  /** The keys of the two measures. Their defaults are those of the benchmark TSB-AD. */
  public record Settings(
      @Doc(
              "The widest edge, in readings, of which half lies on either side of an event; by"
                  + " default the readings' period")
          @Range(min = 0, max = 10_000)
          @Nullable Integer window,
      @Doc("The thresholds of each curve, at even ranks of the scores")
          @Default("250")
          @Range(min = 2, max = 100_000)
          int thresholds) {}

  /** The measure {@code vus_pr}. */
  @AutoService(Measure.Provider.class)
  @Doc(
      "The area under the curve of precision against recall, where a flag beside an event counts in"
          + " part, averaged over how far beside it may be.")
  @Cite(value = Volumes.PAPER, doi = Volumes.DOI)
  public static final class PrecisionRecall implements Measure.Provider<Settings> {
    @Override
    public String id() {
      return "vus_pr";
    }

    @Override
    public Measure create(Settings settings) {
      return series -> volume(series, settings, SoftCurves.Areas::precisionRecall);
    }
  }

  /** The measure {@code vus_roc}. */
  @AutoService(Measure.Provider.class)
  @Doc(
      "The area under the ROC curve, where a flag beside an event counts in part, averaged over how"
          + " far beside it may be.")
  @Cite(value = Volumes.PAPER, doi = Volumes.DOI)
  public static final class Roc implements Measure.Provider<Settings> {
    @Override
    public String id() {
      return "vus_roc";
    }

    @Override
    public Measure create(Settings settings) {
      return series -> volume(series, settings, SoftCurves.Areas::roc);
    }
  }

  private static double volume(
      LabelledSeries series, Settings settings, ToDoubleFunction<SoftCurves.Areas> area) {
    int faulty = series.anomalous().cardinality();
    if (faulty == 0 || faulty == series.length()) {
      return Double.NaN;
    }
    int window =
        Objects.requireNonNullElseGet(settings.window(), () -> Period.of(series.readings()));
    return IntStream.rangeClosed(0, window)
        .mapToObj(new SoftCurves(series, settings.thresholds())::areas)
        .mapToDouble(area)
        .average()
        .orElseThrow();
  }
}
