package org.outpost.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.Seed;
import org.outpost.api.space.Site;

/** All that is learnt from a history, for every station. */
final class HistoryEstimate {
  private final StationDomain stations;
  private final History history;
  private final CovarianceEstimate estimate;
  private final NewSites fresh;
  private final double[] levels;
  private final double persistence;

  /** For each station, what its mean has beyond its level. */
  private final double[][] shifts;

  private final StationMoments whole;
  private final Stretch past;
  private final List<Part> parts = new ArrayList<>();
  private final Map<List<Site>, Optional<AdjacentTimes>> adjacent = new ConcurrentHashMap<>();

  /** A stretch that was left out, with the estimate that was made without it. */
  record Part(Folds.Fold fold, Stretch stretch, StationMoments moments) {}

  HistoryEstimate(StationDomain stations, History history) {
    this(stations, history, CovarianceEstimate.of(history));
  }

  private HistoryEstimate(StationDomain stations, History history, CovarianceEstimate estimate) {
    this.stations = stations;
    this.history = history;
    this.estimate = estimate;
    Means means = estimate.means();
    ImputedResiduals filled = estimate.filled();
    double[][] coefficients =
        IntStream.range(0, history.stations().size())
            .mapToObj(means::coefficients)
            .toArray(double[][]::new);
    double[] constants = Arrays.stream(coefficients).mapToDouble(row -> row[0]).toArray();
    NewSites carried = new NewSites(stations.all(), history.stations(), filled.decay(), constants);
    this.fresh = carried;
    int[] all = Folds.all(stations.all().size());
    this.levels =
        Arrays.stream(all).mapToDouble(i -> carried.at(i, row -> constants[row])).toArray();
    double[] recent = means.levelWeights(history.length(), estimate.recency());
    this.shifts =
        Matrices.of(
            all,
            Folds.all(coefficients[0].length),
            (station, term) ->
                carried.at(
                    station,
                    row ->
                        term == 0
                            ? Matrices.dot(recent, filled.values()[row])
                            : coefficients[row][term]));
    this.persistence = filled.persistence();
    this.whole = moments(Folds.COUNT);
    this.past = stretch(filled.values(), 0);
  }

  /** The same with some new sites after the stations. */
  HistoryEstimate with(List<Site> places) {
    return new HistoryEstimate(stations.with(places), history, estimate);
  }

  StationDomain stations() {
    return stations;
  }

  History history() {
    return history;
  }

  /** The estimate from the whole history. */
  StationMoments whole() {
    return whole;
  }

  /** The whole history. */
  Stretch past() {
    return past;
  }

  /** The lag-one correlation of what neighbours leave unexplained. */
  double persistence() {
    return persistence;
  }

  /**
   * The dates of the history's last so many times; NaN for those before its start, and where times
   * are no dates.
   */
  double[] lastDates(int count) {
    return IntStream.range(history.length() - count, history.length())
        .mapToDouble(i -> history.dated() && i >= 0 ? history.times()[i] : Double.NaN)
        .toArray();
  }

  /** One of the parts, each as likely as it is long and recent. */
  synchronized Part part(RandomGenerator random) {
    if (parts.isEmpty()) {
      List<double[][]> held = estimate.held(estimate.recency());
      for (Folds.Fold fold : estimate.folds()) {
        parts.add(
            new Part(
                fold,
                stretch(
                    estimate.filled().roughen(held.get(parts.size()), fold.from()), fold.from()),
                moments(parts.size())));
      }
    }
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

  /**
   * What the times beside a reading add to the predictions from some stations, where that is
   * anything.
   */
  Optional<AdjacentTimes> adjacent(List<Site> sites) {
    return adjacent.computeIfAbsent(
        sites, key -> AdjacentTimes.of(past, sites.stream().mapToInt(Station::indexOf).toArray()));
  }

  /** What cycles, the trend and the recent level add to a station's mean. */
  double shift(Site site, double time) {
    return Matrices.dot(shifts[Station.indexOf(site)], estimate.means().terms().at(time));
  }

  Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    MeanTerms terms = estimate.means().terms();
    facts.put("stations", stations.all().size());
    facts.put("new_sites", stations.all().size() - history.stations().size());
    facts.put("times", history.length());
    facts.put("gaps", past.gaps().stream().mapToLong(BitSet::cardinality).sum());
    facts.put("yearly_harmonics", terms.yearly());
    facts.put("daily_harmonics", terms.daily());
    facts.put("trend", terms.trend() ? "yes" : "no");
    facts.put("recent_level_weight", estimate.recency());
    facts.put("spatial_share", estimate.share());
    return facts;
  }

  private StationMoments moments(int fold) {
    return new StationMoments(
        stations,
        levels,
        fresh.covariance(estimate.shrunk(fold), estimate.sample(fold).spreads()),
        persistence);
  }

  private Stretch stretch(double[][] residuals, int from) {
    int length = residuals[0].length;
    List<BitSet> gaps = new ArrayList<>();
    for (int station = 0; station < levels.length; station++) {
      int row = fresh.row(station);
      BitSet own = new BitSet();
      IntStream.range(0, row < 0 ? 0 : length)
          .filter(time -> estimate.filled().isGap(row, from + time))
          .forEach(own::set);
      gaps.add(own);
    }
    return new Stretch(
        levels,
        fresh.residuals(
            residuals, estimate.sample(Folds.COUNT).spreads(), new Seed(from).child(length)),
        gaps);
  }
}
