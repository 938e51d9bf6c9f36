package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.search.Search;
import org.outpost.api.space.Site;

/**
 * How badly sensors check each other, in closed form, as they come and go among some sites. With P
 * the precision of their readings, an offset at sensor j shows against s = 1 / sqrt(P(j, j))
 * (Baarda, 1968). Two sensors reveal a fault but not whose it is, so the criterion also has t, the
 * same without the neighbour that says most. It is the mean of 2 s + t.
 *
 * <p>It keeps P, and the weights U = P C that predict each site from the sensors. A sensor changes
 * each by a matrix of rank one.
 */
final class Checking implements ExpectedError {
  /**
   * Noise is at least this share of a site's variance. Closer agreement reveals nothing more, and
   * would spoil P.
   */
  private static final double LEAST_NOISE = 1e-4;

  /** A new sensor that adds less than this share to another's precision does not check it. */
  private static final double NEGLIGIBLE = 1e-3;

  private final Covariances covariances;
  private final int sites;

  /** The variance of a new reading at each site, given the sensors. */
  private final double[] variances;

  private final double[] floors;
  private final List<Member> members = new ArrayList<>();
  private final Map<Integer, double[]> rows = new HashMap<>();
  private final double[][] precision;

  /** The weight of t. */
  private double apart = 1;

  /** The covariances of readings, by the indices of their sites. */
  interface Covariances {
    /** That of two different sensors, which may share a site. */
    double between(int a, int b);

    double variance(int site);
  }

  /** A sensor with its row of U. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Member(int site, double[] weights) {}

  /**
   * The criterion among some sites, with the search's fixed sensors in place. Without a law,
   * likeness falls with distance.
   */
  static Checking among(Search search, List<Site> sites, double reach) {
    List<Site> all = Stream.concat(sites.stream(), search.space().fixed().stream()).toList();
    SensorLaw law = search.law(Stream.concat(all.stream(), all.stream()).toList()).orElse(null);
    Checking checking =
        new Checking(
            new Covariances() {
              @Override
              public double between(int a, int b) {
                return law != null
                    ? law.covariance(a, all.size() + b)
                    : Math.exp(-search.space().domain().distance(all.get(a), all.get(b)) / reach);
              }

              @Override
              public double variance(int site) {
                return law != null ? law.covariance(site, site) : 1.05;
              }
            },
            sites.size(),
            all.size(),
            search.space().sensors() + all.size() - sites.size());
    IntStream.range(sites.size(), all.size()).forEach(checking::add);
    return checking;
  }

  /**
   * Takes the number of sites that sensors may move to, that of all sites, and the most sensors.
   */
  Checking(Covariances covariances, int sites, int all, int most) {
    this.covariances = covariances;
    this.sites = sites;
    this.variances = new double[all];
    this.floors = new double[all];
    for (int site = 0; site < all; site++) {
      double variance = Math.max(covariances.variance(site), Double.MIN_NORMAL);
      floors[site] = LEAST_NOISE * variance;
      variances[site] = variance + floors[site];
    }
    this.precision = new double[most][most];
  }

  /** Says whether t counts. Without it, pairs are as good as larger groups. */
  void tellApart(boolean counts) {
    apart = counts ? 1 : 0;
  }

  @Override
  public double value() {
    double sum = 0;
    for (int j = 0; j < members.size(); j++) {
      int k = nearest(j);
      sum += term(precision[j][j], k < 0 ? 0 : precision[j][k] * precision[j][k] / precision[k][k]);
    }
    return members.isEmpty() ? 1 : sum / members.size();
  }

  @Override
  public double[] ifAdded() {
    double[] sums = new double[sites];
    double[] closest = new double[sites];
    for (int j = 0; j < members.size(); j++) {
      int k = nearest(j);
      double[] own = members.get(j).weights();
      double[] other = k < 0 ? new double[sites] : members.get(k).weights();
      double jj = precision[j][j];
      double jk = k < 0 ? 0 : precision[j][k];
      double kk = k < 0 ? 1 : precision[k][k];
      double before = term(jj, jk * jk / kk);
      for (int site = 0; site < sites; site++) {
        double gain = own[site] * own[site] / variances[site];
        if (gain < NEGLIGIBLE * jj
            && other[site] * other[site] < NEGLIGIBLE * kk * variances[site]) {
          sums[site] += before;
          continue;
        }
        double shared = jk + own[site] * other[site] / variances[site];
        sums[site] +=
            term(
                jj + gain,
                Math.max(
                    gain, shared * shared / (kk + other[site] * other[site] / variances[site])));
        closest[site] = Math.max(closest[site], gain / variances[site] / (jj + gain));
      }
    }
    Arrays.setAll(
        sums,
        site -> (sums[site] + term(1 / variances[site], closest[site])) / (members.size() + 1));
    return sums;
  }

  @Override
  public void add(int site) {
    int count = members.size();
    double variance = variances[site];
    double[] row =
        rows.computeIfAbsent(
                site,
                key ->
                    IntStream.range(0, variances.length)
                        .mapToDouble(other -> covariances.between(site, other))
                        .toArray())
            .clone();
    double[] weights = members.stream().mapToDouble(member -> member.weights()[site]).toArray();
    for (int k = 0; k < count; k++) {
      addTo(row, -weights[k], Objects.requireNonNull(rows.get(members.get(k).site())));
    }
    for (int other = 0; other < row.length; other++) {
      row[other] /= variance;
      variances[other] =
          Math.max(floors[other], variances[other] - row[other] * row[other] * variance);
    }
    for (int k = 0; k < count; k++) {
      addTo(members.get(k).weights(), -weights[k], row);
      for (int l = 0; l < count; l++) {
        precision[k][l] += weights[k] * weights[l] / variance;
      }
      precision[k][count] = -weights[k] / variance;
      precision[count][k] = precision[k][count];
    }
    precision[count][count] = 1 / variance;
    members.add(new Member(site, row));
  }

  @Override
  public void remove(int site) {
    int j = members.stream().map(Member::site).toList().lastIndexOf(site);
    int last = members.size() - 1;
    double[] row = members.get(j).weights();
    double[] column = precision[j].clone();
    for (int other = 0; other < row.length; other++) {
      variances[other] += row[other] * row[other] / column[j];
    }
    for (int k = 0; k <= last; k++) {
      if (k != j) {
        addTo(members.get(k).weights(), -column[k] / column[j], row);
        addTo(precision[k], -column[k] / column[j], column);
      }
    }
    // The last sensor takes its place.
    System.arraycopy(precision[last], 0, precision[j], 0, last + 1);
    for (int k = 0; k < last; k++) {
      precision[k][j] = precision[k][last];
    }
    members.set(j, members.get(last));
    members.remove(last);
  }

  /** The sensor that says most of another, or -1. */
  private int nearest(int j) {
    int best = -1;
    double most = -1;
    for (int k = 0; k < members.size(); k++) {
      double told = precision[j][k] * precision[j][k] / precision[k][k];
      if (k != j && told > most) {
        most = told;
        best = k;
      }
    }
    return best;
  }

  /** One sensor's 2 s + t, from its precision and the part of that which one neighbour gives. */
  private double term(double whole, double neighbour) {
    return 2 / Math.sqrt(whole)
        + apart / Math.sqrt(Math.max(whole - neighbour, LEAST_NOISE / 2 * whole));
  }

  private static void addTo(double[] sum, double weight, double[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * row[i];
    }
  }
}
