package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.List;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;

/** Ever larger samples, which many races share. */
final class Heats implements AutoCloseable {
  static final int COUNT = 5;
  private static final int GROWTH = 3;

  private final List<Sample> samples = new ArrayList<>();
  private final Purse purse;

  Heats(Search search, Purse purse, Seed seed) {
    this.purse = purse;
    for (int heat = 0; heat < COUNT; heat++) {
      samples.add(search.smoothSample(seed.child(heat), draws(heat)));
    }
  }

  int draws(int heat) {
    return purse.firstDraws() * (int) Math.pow(GROWTH, heat);
  }

  List<Estimate> score(int heat, List<Design> designs) {
    return purse.score(samples.get(heat), draws(heat), designs);
  }

  /**
   * What more draws are expected to add to a choice between two designs, which is s E[max(0, Z -
   * gap / s)].
   *
   * @param spread s, by how much those draws may move the gap between them
   */
  static double worth(double spread, double gap) {
    // Within 6 % of that expectation up to three spreads, beyond which it is negligible.
    double z = Math.abs(gap) / spread;
    return spread > 0 ? spread * 0.3989 * Math.exp(-1.24 * z - 0.35 * z * z) : 0;
  }

  @Override
  public void close() {
    samples.forEach(Sample::close);
  }
}
