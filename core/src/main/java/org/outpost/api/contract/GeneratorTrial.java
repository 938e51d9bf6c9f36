package org.outpost.api.contract;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Contamination;
import org.outpost.api.space.Site;

/** Has a generator contaminate each sensor of a block. */
final class GeneratorTrial implements Trial {
  @Override
  public double[][] answer(Step step, Setup setup, Seed seed) {
    BlockReadings truth = new Scene(setup, seed).truth().readings();
    List<double[]> answer = new ArrayList<>();
    for (int sensor = 0; sensor < setup.sensors(); sensor++) {
      Site site = Site.at(sensor, 0);
      double[] before = truth.series(sensor).values();
      Contamination contamination =
          new Contamination(
              truth.series(sensor), seed, sensor, () -> site, name -> OptionalDouble.of(1));
      ((AnomalyGenerator) step).contaminate(contamination);
      double[] after = contamination.readings().values();
      BitSet anomalous = contamination.anomalous();
      Rule.requireTable("its readings", new double[][] {after}, 1, before.length);
      Rule.SHAPES.require(
          anomalous.length() <= after.length, "it marked a reading past the end of the block");
      BitSet marked = (BitSet) contamination.readings().missing().clone();
      marked.or(anomalous);
      Rule.INPUTS.require(
          PlainNumbers.differOnlyAt(marked, before, after),
          "it changed a reading without marking it as anomalous. Use Contamination.set()");
      answer.add(after);
      answer.add(PlainNumbers.of(contamination.readings().missing()));
      answer.add(PlainNumbers.of(anomalous));
    }
    return answer.toArray(double[][]::new);
  }
}
