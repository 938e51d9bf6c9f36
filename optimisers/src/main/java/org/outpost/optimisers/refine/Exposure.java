package org.outpost.optimisers.refine;

import java.util.Arrays;
import org.outpost.api.model.ExpectedError;

/** How exposed the sensors are to faults: the exponential of the sum of their sites' risks. */
final class Exposure implements ExpectedError {
  private final double[] risks;
  private double sum;

  /** Takes a risk for each site. */
  Exposure(double[] risks) {
    this.risks = risks;
  }

  @Override
  public double value() {
    return Math.exp(sum);
  }

  @Override
  public double[] ifAdded() {
    return Arrays.stream(risks).map(risk -> Math.exp(sum + risk)).toArray();
  }

  @Override
  public void add(int site) {
    sum += risks[site];
  }

  @Override
  public void remove(int site) {
    sum -= risks[site];
  }
}
