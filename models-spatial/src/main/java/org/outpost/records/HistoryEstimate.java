package org.outpost.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.model.Outlook;
import org.outpost.api.space.Site;
import org.outpost.geodata.recording.Scale;

/** All that is learnt from a history, for every station. */
final class HistoryEstimate {
  private final StationDomain stations;
  private final Scale scale;
  private final boolean dated;
  private final double[] times;
  private final MeanTerms terms;

  /** For each station, what its mean has beyond its level. */
  private final double[][] shifts;

  private final StationMoments whole;
  private final Stretch past;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Object> facts = new LinkedHashMap<>();

  /** A stretch that was left out, with the estimate that was made without it. */
  record Part(Folds.Fold fold, Stretch stretch, StationMoments moments) {}

  HistoryEstimate(StationDomain stations, History history) {
    this.stations = stations;
    this.scale = history.scale();
    this.dated = history.dated();
    this.times = history.times();
    CovarianceEstimate estimate = CovarianceEstimate.of(history);
    Means means = estimate.means();
    ImputedResiduals filled = estimate.filled();
    this.terms = means.terms();
    double[][] coefficients =
        IntStream.range(0, history.stations().size())
            .mapToObj(means::coefficients)
            .toArray(double[][]::new);
    double[] constants = Arrays.stream(coefficients).mapToDouble(row -> row[0]).toArray();
    NewSites fresh = new NewSites(stations.all(), history.stations(), filled.decay(), constants);
    int[] all = Folds.all(stations.all().size());
    double[] levels =
        Arrays.stream(all).mapToDouble(i -> fresh.at(i, row -> constants[row])).toArray();
    double[] recent = means.levelWeights(history.length(), estimate.recency());
    this.shifts =
        Matrices.of(
            all,
            Folds.all(coefficients[0].length),
            (station, term) ->
                fresh.at(
                    station,
                    row ->
                        term == 0
                            ? Matrices.dot(recent, filled.values()[row])
                            : coefficients[row][term]));
    double[][] spatial = filled.decay().among(history.stations());
    double persistence = filled.persistence();
    IntFunction<StationMoments> moments =
        fold -> {
          SampleCovariance sample = estimate.sample(fold);
          return new StationMoments(
              stations,
              levels,
              fresh.covariance(sample.shrunk(spatial, estimate.share()), sample.spreads()),
              persistence);
        };
    double[] spreads = estimate.sample(Folds.COUNT).spreads();
    BiFunction<double[][], Integer, Stretch> stretch =
        (residuals, from) ->
            new Stretch(
                levels,
                fresh.residuals(residuals, spreads, new Seed(from).child(residuals[0].length)),
                Arrays.stream(all)
                    .mapToObj(i -> gaps(filled, fresh.row(i), from, residuals[0].length))
                    .toList());
    this.whole = moments.apply(Folds.COUNT);
    this.past = stretch.apply(filled.values(), 0);
    List<double[][]> held = estimate.held(estimate.recency());
    for (Folds.Fold fold : estimate.folds()) {
      parts.add(
          new Part(
              fold,
              stretch.apply(held.get(parts.size()), fold.from()),
              moments.apply(parts.size())));
    }
    describe(history, estimate);
  }

  StationDomain stations() {
    return stations;
  }

  /** The estimate from the whole history. */
  StationMoments whole() {
    return whole;
  }

  /** The whole history. */
  Stretch past() {
    return past;
  }

  /**
   * The dates of the history's last so many times; NaN for those before its start, and where times
   * are no dates.
   */
  double[] lastDates(int count) {
    return IntStream.range(times.length - count, times.length)
        .mapToDouble(i -> dated && i >= 0 ? times[i] : Double.NaN)
        .toArray();
  }

  /** A part at random, by the folds' weights. */
  Part part(RandomGenerator random) {
    double left =
        random.nextDouble() * parts.stream().mapToDouble(part -> part.fold().weight()).sum();
    for (Part part : parts) {
      left -= part.fold().weight();
      if (left < 0) {
        return part;
      }
    }
    return parts.get(parts.size() - 1);
  }

  Map<String, Object> facts() {
    return facts;
  }

  /** What is expected of later readings, which this model predicts. */
  Outlook outlook(Model model) {
    return new Outlook() {
      @Override
      public Model model() {
        return model;
      }

      @Override
      public boolean isDated() {
        return dated;
      }

      @Override
      public double end() {
        return times[times.length - 1];
      }

      @Override
      public double transform(double reading) {
        return scale.of(reading);
      }

      @Override
      public double shift(Site site, double time) {
        return Matrices.dot(shifts[((Station) site).index()], terms.at(time));
      }
    };
  }

  private static BitSet gaps(ImputedResiduals filled, int row, int from, int length) {
    BitSet gaps = new BitSet();
    IntStream.range(0, row < 0 ? 0 : length)
        .filter(time -> filled.isGap(row, from + time))
        .forEach(gaps::set);
    return gaps;
  }

  private void describe(History history, CovarianceEstimate estimate) {
    facts.put("stations", stations.all().size());
    facts.put("new_sites", stations.all().size() - history.stations().size());
    facts.put("times", history.length());
    facts.put("gaps", past.gaps().stream().mapToLong(BitSet::cardinality).sum());
    facts.put("yearly_harmonics", terms.yearly());
    facts.put("daily_harmonics", terms.daily());
    facts.put("trend", terms.trend() ? "yes" : "no");
    facts.put("recent_level_weight", estimate.recency());
    facts.put("spatial_share", estimate.share());
  }
}
