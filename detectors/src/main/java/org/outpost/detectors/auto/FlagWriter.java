package org.outpost.detectors.auto;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.outpost.api.readings.Episode;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;

/** Turns one sensor's findings into flags. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record FlagWriter(
    Network network, LearntSensor sensor, Readings readings, double[] clock, double threshold) {

  /**
   * Where findings overlap, a failure counts before a suspicion, and a loss before a correction.
   *
   * @param scores those of the readings that have no finding
   */
  void write(List<Finding> findings, float[] scores, Flags flags) {
    int index = sensor.index();
    if (!flags.keepsNotes()) {
      findings.forEach(
          finding ->
              IntStream.range(finding.from(), finding.to())
                  .forEach(slot -> flags.set(slot, index, true)));
      return;
    }
    for (int slot = 0; slot < clock.length; slot++) {
      if (!readings.isMissing(slot, index)) {
        flags.score(slot, index, Math.min(scores[slot], Math.nextDown((float) threshold)));
      }
      if (!sensor.isKnown()) {
        flags.skip(slot, index);
      }
    }
    double unit = network.neighbours.unit(index);
    BitSet lost = new BitSet();
    findings.stream()
        .filter(one -> one.verdict() == Finding.Verdict.SPOILT)
        .forEach(one -> lost.set(one.from(), one.to()));
    double[] corrections =
        new double
            [findings.stream().anyMatch(one -> one.verdict() == Finding.Verdict.SHIFT)
                ? clock.length
                : 0];
    findings.sort(
        Comparator.comparing((Finding one) -> !one.verdict().isSuspect())
            .thenComparingDouble(Finding::score));
    for (Finding finding : findings) {
      flags.describe(
          new Episode(
              index,
              finding.from(),
              finding.to(),
              finding.kind().name().toLowerCase(Locale.ROOT),
              finite(unit * finding.fit().size()),
              finite(unit * finding.fit().error())));
      for (int slot = finding.from(); slot < finding.to(); slot++) {
        if (!readings.isMissing(slot, index)) {
          flags.score(slot, index, finding.score());
          flags.explain(slot, index, finding.reason(), finding.verdict().isSuspect());
          if (finding.verdict() == Finding.Verdict.SHIFT && !lost.get(slot)) {
            corrections[slot] -= unit * finding.shift(slot, clock, sensor.statistics().interval());
            flags.correct(slot, index, corrections[slot]);
          }
        }
      }
    }
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
