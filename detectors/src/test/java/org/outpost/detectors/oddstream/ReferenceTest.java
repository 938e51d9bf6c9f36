package org.outpost.detectors.oddstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outpost.api.Seed;
import org.outpost.detectors.oddstream.Oddstream.Pca;

/** Agreement with the R packages oddstream and ks. */
class ReferenceTest {
  private static final int SENSORS = 14;
  private static final int WINDOW = 50;

  @Test
  void featuresAgree() {
    int sameTrend =
        compareFeatures("features-train.csv", "train.csv", 0, 50)
            + compareFeatures("features-rows-1-50.csv", "stream.csv", 0, 50)
            + compareFeatures("features-rows-51-187.csv", "stream.csv", 50, 137);
    assertThat(sameTrend).isGreaterThanOrEqualTo(40);
  }

  /** Checks the exact features, and counts the series whose smoothed ones agree too. */
  private static int compareFeatures(String file, String data, int from, int length) {
    double[][] expected = Reference.rows(file);
    double[][] series = Reference.columns(data);
    Spline spline = Spline.of(length);
    int sameTrend = 0;
    for (int sensor = 0; sensor < SENSORS; sensor++) {
      double[] ours = Samples.features(spline, series[sensor], from);
      double[] theirs = expected[sensor];
      for (int k = 0; k < Features.COUNT; k++) {
        if (k != Features.CURVATURE && k != Features.SPIKINESS) {
          assertThat(ours[k])
              .as("%s, sensor %d, feature %d", file, sensor, k)
              .isCloseTo(theirs[k], withinPercentage(1e-6));
        }
      }
      if (Math.abs(ours[Features.CURVATURE] - theirs[Features.CURVATURE]) <= 0.01
          && Math.abs(ours[Features.SPIKINESS] / theirs[Features.SPIKINESS] - 1) <= 0.01) {
        sameTrend++;
      }
    }
    return sameTrend;
  }

  @ParameterizedTest
  @EnumSource
  void scoresAgreeUpToSign(Pca pca) {
    double[][] features = Reference.rows("features-train.csv");
    PlanePoints ours = Projection.fit(features, pca).scores(features);
    PlanePoints theirs = Reference.scores(pca);
    double xSign = Math.signum(ours.x(0) * theirs.x(0));
    double ySign = Math.signum(ours.y(0) * theirs.y(0));
    for (int i = 0; i < SENSORS; i++) {
      assertThat(xSign * ours.x(i)).isCloseTo(theirs.x(i), within(1e-7));
      assertThat(ySign * ours.y(i)).isCloseTo(theirs.y(i), within(1e-7));
    }
  }

  @ParameterizedTest
  @EnumSource
  void bandwidthAndThresholdAgree(Pca pca) {
    PlanePoints scores = Reference.scores(pca);
    Symmetric bandwidth = Bandwidth.of(scores);
    assertClose(bandwidth, Reference.bandwidth(pca));
    Extremes extremes = new Extremes(new Density(scores, bandwidth), SENSORS, 10, new Seed(1));
    assertThat(extremes.threshold(Oddstream.Threshold.ASYMPTOTIC, 0.001))
        .isCloseTo(Reference.training(pca).get("threshold").asDouble(), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void theThresholdAgreesFromTheRawSeries(Pca pca) {
    double[][] features =
        new Windows(WINDOW, WINDOW)
            .trainingFeatures(Samples.training(Reference.columns("train.csv")));
    PlanePoints scores = Projection.fit(features, pca).scores(features);
    Extremes extremes =
        new Extremes(new Density(scores, Bandwidth.of(scores)), SENSORS, 500, new Seed(1));
    assertThat(extremes.threshold(Oddstream.Threshold.ASYMPTOTIC, 0.001))
        .isCloseTo(Reference.training(pca).get("threshold").asDouble(), withinPercentage(1));
  }

  @Test
  void bandwidthsAgreeForOtherSizesAndShapes() {
    double[][] points = Reference.rows("hscv-points.csv");
    double[][] bandwidths = Reference.rows("hscv-bandwidths.csv");
    assertThat(bandwidths.length).isEqualTo(8);
    for (double[] expected : bandwidths) {
      double[][] sample =
          Arrays.stream(points)
              .filter(row -> row[0] == expected[0])
              .map(row -> new double[] {row[1], row[2]})
              .toArray(double[][]::new);
      assertClose(
          Bandwidth.of(Samples.points(sample)),
          new Symmetric(expected[1], expected[2], expected[3]));
    }
  }

  private static void assertClose(Symmetric ours, Symmetric theirs) {
    Symmetric ratio = theirs.root().inverse().around(ours);
    assertThat(new double[] {ratio.xx(), ratio.xy(), ratio.yy()})
        .containsExactly(new double[] {1, 0, 1}, within(0.001));
  }

  @Test
  void densitiesAgreeGivenRsFeatures() {
    double[][] training = Reference.rows("features-train.csv");
    Projection projection = Projection.fit(training, Pca.CLASSICAL);
    PlanePoints scores = projection.scores(training);
    PlanePoints theirs = Reference.scores(Pca.CLASSICAL);
    double xSign = Math.signum(scores.x(0) * theirs.x(0));
    double ySign = Math.signum(scores.y(0) * theirs.y(0));
    Density density = new Density(theirs, Reference.bandwidth(Pca.CLASSICAL));
    // The first window is the only one whose features the reference holds.
    PlanePoints window = projection.scores(Reference.rows("features-rows-1-50.csv"));
    double[] expected = Reference.rows("density-classical.csv")[0];
    for (int i = 0; i < SENSORS; i++) {
      assertThat(density.at(xSign * window.x(i), ySign * window.y(i)))
          .isCloseTo(expected[i], within(1e-5 * expected[i] + Double.MIN_NORMAL));
    }
  }

  @ParameterizedTest
  @EnumSource
  void flagsAgreeEndToEnd(Pca pca) {
    double[][] stream = Reference.columns("stream.csv");
    var trained =
        Samples.detector(WINDOW, null, pca).train(Samples.training(Reference.columns("train.csv")));
    List<BitSet> flags = Samples.flags(trained, stream[0].length, stream);
    double[][] expected = Reference.columns("flags-" + Reference.name(pca) + ".csv");
    double[][] truth = Reference.columns("stream-truth.csv");
    int agreed = 0;
    int hits = 0;
    int falseAlarms = 0;
    for (int sensor = 0; sensor < SENSORS; sensor++) {
      for (int window = 0; window < expected[sensor].length; window++) {
        int start = window * WINDOW;
        boolean flagged = flags.get(sensor).get(start);
        boolean anomalous = Arrays.stream(truth[sensor], start, start + WINDOW).sum() > 0;
        agreed += flagged == (expected[sensor][window] == 1) ? 1 : 0;
        hits += flagged && anomalous ? 1 : 0;
        falseAlarms += flagged && !anomalous ? 1 : 0;
      }
    }
    assertThat(agreed).isGreaterThanOrEqualTo(549);
    int hitsOff = Math.abs(hits - Reference.training(pca).get("tp").asInt());
    int falseAlarmsOff = Math.abs(falseAlarms - Reference.training(pca).get("fp").asInt());
    assertThat(hitsOff + falseAlarmsOff).isLessThanOrEqualTo(560 - agreed);
  }
}
