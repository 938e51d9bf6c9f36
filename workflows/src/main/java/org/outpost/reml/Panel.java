package org.outpost.reml;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.InputException;

/** Which cells of the panel of series and times are read, and the cheaper way to invert that. */
final class Panel {
  /** The most multiplications for one value of the likelihood: about 1,000 scattered readings. */
  private static final double MOST_WORK = 2e8;

  private final Observations data;
  private final int[] seriesOf;
  private final int[] timeOf;
  private final int[][] unread;
  private final double denseWork;
  private final double separableWork;

  /**
   * Finds the empty cells.
   *
   * @throws InputException if there is too much to fit
   */
  Panel(Observations data) {
    this.data = data;
    seriesOf = data.readings().stream().mapToInt(Observations.Reading::series).toArray();
    timeOf = data.readings().stream().mapToInt(Observations.Reading::time).toArray();
    int series = data.series().size();
    List<BitSet> read = Stream.generate(BitSet::new).limit(data.times().size()).toList();
    for (int i = 0; i < seriesOf.length; i++) {
      read.get(timeOf[i]).set(seriesOf[i]);
    }
    denseWork = Math.pow(seriesOf.length, 3) / 6;
    separableWork =
        Math.pow(series, 3)
            + (data.covariates().size() + 2.0) * read.size() * series * series
            + read.stream().mapToDouble(cells -> Math.pow(series - cells.cardinality(), 3)).sum();
    if (work() > MOST_WORK) {
      throw new InputException(
          ("%,d readings in %,d series at %,d times are too many. The limit is about 1,000"
               + " scattered readings, or 100 sites by 5,000 times that they share. Fit a part of"
               + " the data, average repeated readings, or give --step to round near times"
               + " together.")
              .formatted(seriesOf.length, series, read.size()));
    }
    unread =
        read.stream()
            .map(cells -> IntStream.range(0, series).filter(cell -> !cells.get(cell)).toArray())
            .toArray(int[][]::new);
  }

  /** Roughly the multiplications in one value of the likelihood. */
  double work() {
    return Math.min(denseWork, separableWork);
  }

  /** The precision of the readings, from the covariance of the series at the first time. */
  ReadingPrecision precision(double[][] space, double phi) {
    TimeCovariance time = new TimeCovariance(data.times(), phi);
    return denseWork <= separableWork
        ? new DensePrecision(this, space, time)
        : new SeparablePrecision(this, space, time);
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
    return unread[time];
  }
}
