package org.outpost.fit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outpost.api.Seed;
import org.outpost.api.fit.Family;
import org.outpost.api.space.Site;
import org.outpost.details.Details;
import org.outpost.geodata.crs.Crs;
import org.outpost.reml.Fitted;
import org.outpost.reml.Observations;
import org.outpost.reml.PilotDistances;
import org.outpost.result.Json;

/**
 * What only a fit's report shows: the variogram, and the readings beside their predictions from the
 * others.
 */
final class FitDetails {
  private static final int BINS = 12;
  private static final int MOST_PAIRS = 100_000;
  private static final int MOST_POINTS = 3000;

  /** With fewer pairs of readings at one time, those at any two times count. */
  private static final int FEWEST_PAIRS = 10;

  private final Observations data;
  private final Fitted fitted;
  private final Family family;
  private final ToDoubleBiFunction<Site, Site> covariance;
  private final RandomGenerator random;

  /** The measured readings, in the order of time. */
  private final List<Observations.Reading> readings;

  /** Half the squared difference of two residuals, and what the model expects of it. */
  private record Pair(double distance, double seen, double expected) {}

  FitDetails(Observations data, Fitted fitted, Family family, Seed seed) {
    this.data = data;
    this.fitted = fitted;
    this.family = family;
    this.covariance = family.covariance(fitted::estimate);
    this.random = seed.generator();
    this.readings =
        data.readings().stream()
            .filter(one -> !one.isCensored())
            .sorted(Comparator.comparingInt(Observations.Reading::time))
            .toList();
  }

  ObjectNode json() {
    ObjectNode json =
        Json.object()
            .put("format_version", Details.FORMAT_VERSION)
            .put("along_streams", family.domain().hasStreams())
            .put("in_metres", family.domain().crs().map(Crs::parse).orElse(Crs.NONE).hasMetres())
            .put(
                "rmse_of_mean",
                Math.sqrt(
                    readings.stream()
                        .mapToDouble(one -> Math.pow(residual(one), 2))
                        .average()
                        .orElse(0)));
    List<Pair> pairs = pairs(0.5);
    json.set(
        "variogram", bins(pairs.size() < FEWEST_PAIRS ? pairs(Double.POSITIVE_INFINITY) : pairs));
    ArrayNode points = json.putArray("predictions");
    fitted.misses().stream()
        .filter(any -> random.nextInt(fitted.misses().size()) < MOST_POINTS)
        .forEach(
            miss -> {
              double value = data.readings().get(miss.reading()).value();
              points
                  .addArray()
                  .add((float) value)
                  .add((float) (value - miss.error()))
                  .add((float) miss.sd());
            });
    return json;
  }

  /** The pairs that are less than so many steps apart, or a sample of them. */
  private List<Pair> pairs(double steps) {
    int[] ends = new int[readings.size()];
    long all = 0;
    for (int i = 0, end = 0; i < ends.length; i++) {
      while (end < ends.length && time(readings.get(end)) - time(readings.get(i)) < steps) {
        end++;
      }
      ends[i] = end;
      all += end - i - 1;
    }
    int stride = (int) (all / MOST_PAIRS) + 1;
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < ends.length; i++) {
      for (int j = i + 1 + random.nextInt(stride); j < ends[i]; j += stride) {
        if (readings.get(i).series() != readings.get(j).series()) {
          pairs.add(pair(readings.get(i), readings.get(j)));
        }
      }
    }
    return pairs;
  }

  private Pair pair(Observations.Reading first, Observations.Reading second) {
    Site a = data.series().get(first.series());
    Site b = data.series().get(second.series());
    Map<String, Double> estimates = fitted.estimates();
    double fading =
        Math.pow(estimates.getOrDefault(Fitted.AUTOCORRELATION, 0.0), time(second) - time(first));
    double own =
        (covariance.applyAsDouble(a, a) + covariance.applyAsDouble(b, b)) / 2
            + estimates.getOrDefault(Fitted.NUGGET, 0.0)
            + (a.equals(b) ? 0 : estimates.getOrDefault(Fitted.OFFSET_VARIANCE, 0.0));
    return new Pair(
        PilotDistances.distance(a, b, family.domain()),
        Math.pow(residual(first) - residual(second), 2) / 2,
        own - fading * covariance.applyAsDouble(a, b));
  }

  /**
   * Equal classes of distance. The farthest fifth of the pairs are left out: they all come from the
   * edges.
   */
  private static ArrayNode bins(List<Pair> pairs) {
    double[] distances = pairs.stream().mapToDouble(Pair::distance).sorted().toArray();
    double most = distances.length == 0 ? 0 : distances[distances.length * 4 / 5];
    ArrayNode bins = Json.object().arrayNode();
    pairs.stream()
        .filter(pair -> pair.distance() <= most)
        .collect(
            Collectors.groupingBy(
                pair -> Math.min(BINS - 1, (int) (BINS * pair.distance() / most)),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            bin ->
                bins.addObject()
                    .put("pairs", bin.size())
                    .put("distance", mean(bin, Pair::distance))
                    .put("seen", mean(bin, Pair::seen))
                    .put("expected", mean(bin, Pair::expected)));
    return bins;
  }

  private static double mean(List<Pair> pairs, ToDoubleFunction<Pair> figure) {
    return pairs.stream().mapToDouble(figure).average().orElseThrow();
  }

  private double time(Observations.Reading reading) {
    return data.times().get(reading.time());
  }

  private double residual(Observations.Reading reading) {
    return reading.value()
        - fitted.estimate(Fitted.INTERCEPT)
        - IntStream.range(0, data.covariates().size())
            .mapToDouble(
                j ->
                    reading.covariates().get(j)
                        * fitted.estimate(Fitted.COEFFICIENTS + data.covariates().get(j)))
            .sum();
  }
}
