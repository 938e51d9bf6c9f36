package org.outpost.detectors.oddstream;

/** Arithmetic on short arrays, in place and without allocation. */
final class InPlace {
  private InPlace() {}

  /** Four sums overlap in time, where one would wait for each addition. */
  static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int whole = a.length - a.length % 4;
    for (int i = 0; i < whole; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (int i = whole; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds a multiple of each term to {@code sum}, four in a pass; their number must allow that. */
  static void addAll(double[] sum, double[] factors, double[][] terms) {
    for (int k = 0; k < terms.length; k += 4) {
      double fa = factors[k];
      double fb = factors[k + 1];
      double fc = factors[k + 2];
      double fd = factors[k + 3];
      double[] a = terms[k];
      double[] b = terms[k + 1];
      double[] c = terms[k + 2];
      double[] d = terms[k + 3];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
      }
    }
  }

  /** Adds a multiple of {@code term} to {@code sum}. */
  static void add(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** Scales a vector to length 1, and returns it. */
  static double[] normalise(double[] vector) {
    double factor = 1 / Math.sqrt(dot(vector, vector));
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factor;
    }
    return vector;
  }

  /** The mean of the first {@code count} values. */
  static double mean(double[] values, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum / count;
  }

  /** The variance of the first {@code count} values, with count - 1 in the denominator. */
  static double variance(double[] values, int count) {
    double mean = mean(values, count);
    double squares = 0;
    for (int i = 0; i < count; i++) {
      squares += (values[i] - mean) * (values[i] - mean);
    }
    return squares / (count - 1);
  }
}
