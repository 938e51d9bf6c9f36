package org.outpost.measure;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outpost.api.Measure;
import org.outpost.api.score.LabelledSeries;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;

/**
 * Range-based precision and recall. Each range of one kind earns the share of it that those of the
 * other kind cover.
 */
public final class Ranges {
  static final String PAPER =
      "Tatbul, Lee, Zdonik, Alam and Gottschlich (2018), Precision and recall for time series";
  static final String DOI = "10.48550/arXiv.1803.03639";

  private Ranges() {}

  /** The keys of the three measures. Their defaults are those of the benchmark TSB-AD. */
  public record Settings(
      @Doc("The share of an event's recall that its first flag earns")
          @Default("0.2")
          @Range(min = 0, max = 1)
          double alpha,
      @Doc("Whether a range that is covered in n pieces earns 1/n as much") @Default("reciprocal")
          Cardinality cardinality,
      @Doc("Which readings of a range count most") @Default("flat") Bias bias) {}

  /** What a range earns that is covered in several pieces. */
  public enum Cardinality {
    ONE,
    RECIPROCAL
  }

  /** Where in a range the weight lies. */
  public enum Bias {
    FLAT,
    FRONT,
    MIDDLE,
    BACK;

    /** The weight of a range's reading, counted from 1. */
    double weight(int place, int length) {
      return switch (this) {
        case FLAT -> 1;
        case FRONT -> length - place + 1;
        case MIDDLE -> Math.min(place, length - place + 1);
        case BACK -> place;
      };
    }
  }

  /** The measure {@code range_precision}. */
  @AutoService(Measure.Provider.class)
  @Doc("The mean share of a run of flags that is faulty; 0 without a flag.")
  @Cite(value = Ranges.PAPER, doi = Ranges.DOI)
  public static final class Precision implements Measure.Provider<Settings> {
    @Override
    public String id() {
      return "range_precision";
    }

    @Override
    public Measure create(Settings settings) {
      return series -> precision(series, settings);
    }
  }

  /** The measure {@code range_recall}. */
  @AutoService(Measure.Provider.class)
  @Doc("The mean reward of an event, for having a flag and for the share of it that is flagged.")
  @Cite(value = Ranges.PAPER, doi = Ranges.DOI)
  public static final class Recall implements Measure.Provider<Settings> {
    @Override
    public String id() {
      return "range_recall";
    }

    @Override
    public Measure create(Settings settings) {
      return series -> recall(series, settings);
    }
  }

  /** The measure {@code range_f1}. */
  @AutoService(Measure.Provider.class)
  @Doc("The harmonic mean of range_precision and range_recall.")
  @Cite(value = Ranges.PAPER, doi = Ranges.DOI)
  public static final class Harmonic implements Measure.Provider<Settings> {
    @Override
    public String id() {
      return "range_f1";
    }

    @Override
    public Measure create(Settings settings) {
      return series -> Event.f1(precision(series, settings), recall(series, settings));
    }
  }

  private static double precision(LabelledSeries series, Settings settings) {
    return series.anomalous().isEmpty()
        ? Double.NaN
        : reward(series.flagged(), series.anomalous(), 0, settings).orElse(0);
  }

  private static double recall(LabelledSeries series, Settings settings) {
    return reward(series.anomalous(), series.flagged(), settings.alpha(), settings)
        .orElse(Double.NaN);
  }

  private static OptionalDouble reward(
      BitSet ranges, BitSet others, double alpha, Settings settings) {
    return Event.in(ranges).stream()
        .mapToDouble(
            range -> {
              BitSet covered = others.get(range.from(), range.to());
              int length = range.to() - range.from();
              IntToDoubleFunction weight = i -> settings.bias().weight(i + 1, length);
              double share =
                  covered.stream().mapToDouble(weight).sum()
                      / IntStream.range(0, length).mapToDouble(weight).sum();
              int pieces = settings.cardinality() == Cardinality.ONE ? 1 : Event.in(covered).size();
              return covered.isEmpty() ? 0 : alpha + (1 - alpha) * share / pieces;
            })
        .average();
  }
}
