package org.outpost.optimisers.ace;

/** The likelihood of the emulator's kernel, given values with mean 0 at points from 0 to 1. */
final class EmulatorLikelihood {
  // The search is over powers of ten. Decays run from nearly a parabola over the whole axis to
  // nearly no correlation between 20 points. The least nugget keeps the matrix positive definite.
  private static final double LEAST_DECAY = -1;
  private static final double MOST_DECAY = 3;
  private static final double LEAST_NUGGET = -6;
  private static final double MOST_NUGGET = 1;
  private static final double DECAY_STEP = 0.5;
  private static final double NUGGET_STEP = 1;
  private static final int HALVINGS = 4;

  private final double[] points;
  private final double[] values;

  private record Trial(double logDecay, double logNugget, double deviance) {}

  EmulatorLikelihood(double[] points, double[] values) {
    this.points = points;
    this.values = values;
  }

  /**
   * The most likely kernel. There is often one peak for a smooth curve with noise and another for a
   * rough curve without, so a grid picks the peak and a compass search climbs it.
   */
  EmulatorKernel maximum() {
    Trial best = bestOfGrid();
    double scale = 1;
    for (int halving = 0; halving < HALVINGS; halving++) {
      scale /= 2;
      double decayStep = scale * DECAY_STEP;
      double nuggetStep = scale * NUGGET_STEP;
      double before;
      do {
        before = best.deviance();
        best = better(best, best.logDecay() + decayStep, best.logNugget());
        best = better(best, best.logDecay() - decayStep, best.logNugget());
        best = better(best, best.logDecay(), best.logNugget() + nuggetStep);
        best = better(best, best.logDecay(), best.logNugget() - nuggetStep);
      } while (best.deviance() < before);
    }
    return kernel(best.logDecay(), best.logNugget());
  }

  private Trial bestOfGrid() {
    Trial best = new Trial(LEAST_DECAY, MOST_NUGGET, Double.POSITIVE_INFINITY);
    for (double logDecay = LEAST_DECAY; logDecay <= MOST_DECAY; logDecay += DECAY_STEP) {
      double[][] correlations = kernel(logDecay, 0).correlations(points);
      for (double logNugget = LEAST_NUGGET; logNugget <= MOST_NUGGET; logNugget += NUGGET_STEP) {
        double deviance = deviance(correlations, Math.pow(10, logNugget));
        if (deviance < best.deviance()) {
          best = new Trial(logDecay, logNugget, deviance);
        }
      }
    }
    return best;
  }

  private Trial better(Trial best, double logDecay, double logNugget) {
    if (logDecay < LEAST_DECAY
        || logDecay > MOST_DECAY
        || logNugget < LEAST_NUGGET
        || logNugget > MOST_NUGGET) {
      return best;
    }
    EmulatorKernel kernel = kernel(logDecay, logNugget);
    double deviance = deviance(kernel.correlations(points), kernel.nugget());
    return deviance < best.deviance() ? new Trial(logDecay, logNugget, deviance) : best;
  }

  /** -2 log likelihood at the best variance, up to a constant: n log(z'A⁻¹z) + log det A. */
  private double deviance(double[][] correlations, double nugget) {
    Cholesky factor = new Cholesky(correlations, nugget);
    return values.length * Math.log(factor.inverseForm(values)) + factor.logDeterminant();
  }

  private static EmulatorKernel kernel(double logDecay, double logNugget) {
    return new EmulatorKernel(Math.pow(10, logDecay), Math.pow(10, logNugget));
  }
}
