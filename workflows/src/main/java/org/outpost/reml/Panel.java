package org.outpost.reml;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which cells of the panel of series and times are read, and the cheaper exact way to invert that.
 */
final class Panel implements Inversion {
  private final Observations data;
  private final int[] seriesOf;
  private final int[] timeOf;
  private final List<BitSet> read;
  private final int[][] unread;
  private final double denseWork;
  private final double separableWork;

  Panel(Observations data) {
    this.data = data;
    seriesOf = data.readings().stream().mapToInt(Observations.Reading::series).toArray();
    timeOf = data.readings().stream().mapToInt(Observations.Reading::time).toArray();
    int series = data.series().size();
    read = Stream.generate(BitSet::new).limit(data.times().size()).toList();
    for (int i = 0; i < seriesOf.length; i++) {
      read.get(timeOf[i]).set(seriesOf[i]);
    }
    unread = new int[read.size()][];
    denseWork = Math.pow(seriesOf.length, 3) / 6;
    // Lasting offsets make the covariance no product of space and time.
    separableWork =
        data.siteOffsets()
            ? Double.POSITIVE_INFINITY
            : Math.pow(series, 3)
                + (data.covariates().size() + 2.0) * read.size() * series * series
                + read.stream()
                    .mapToDouble(cells -> Math.pow(series - cells.cardinality(), 3))
                    .sum();
  }

  @Override
  public double work() {
    return Math.min(denseWork, separableWork);
  }

  @Override
  public ReadingPrecision precision(Covariances covariances) {
    return denseWork <= separableWork
        ? new DensePrecision(this, covariances)
        : new SeparablePrecision(
            this, covariances.allSeries(), new TimeCovariance(data.times(), covariances.phi()));
  }

  int readings() {
    return seriesOf.length;
  }

  int times() {
    return unread.length;
  }

  int seriesOf(int reading) {
    return seriesOf[reading];
  }

  int timeOf(int reading) {
    return timeOf[reading];
  }

  /** The series that have no reading at a time. */
  int[] unread(int time) {
    if (unread[time] == null) {
      unread[time] =
          IntStream.range(0, data.series().size())
              .filter(cell -> !read.get(time).get(cell))
              .toArray();
    }
    return unread[time];
  }
}
