package org.outpost.api.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.space.Site;

/**
 * The mean kriging variance with one set of parameters. It keeps R, the covariance of each target
 * with each site given the sensors. A sensor at a site with the column r and the variance d takes
 * r'r / d off the error, and each coming or going changes R by a matrix of rank one.
 *
 * <p>The sensors are whitened by their Cholesky factor. To leave, one is first turned to the end of
 * it by plane rotations, which stay accurate where sensors nearly coincide. R is large, so its
 * changes wait for the next pass over it. A removal waits too: an exchange mostly puts it back.
 */
final class KrigingTable implements ExpectedError {
  /** Rounding builds up over many exchanges, and needs more room than one factorisation does. */
  private static final double LEAST_NUGGET_RATIO = 1e-9;

  private final Moments moments;
  private final List<Site> sites;
  private final double[] nuggets;

  /** A row for each target, times the root of its share of the weight. */
  private final double[][] residuals;

  /** Each site's variance given the sensors, without the nugget. */
  private final double[] variances;

  private final List<Member> members = new ArrayList<>();

  /** One for each member: what it tells beyond those before it. */
  private final List<Direction> directions = new ArrayList<>();

  private final List<Change> waiting = new ArrayList<>();

  /** Whether the last member has been taken away. */
  private boolean leaving;

  private double error;

  /** A sensor with its row of the Cholesky factor. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Member(int site, double[] row) {}

  /** The covariances of a whitened reading with each target and with each site. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Direction(double[] targets, double[] sites) {}

  /** Adds {@code sign * targets[t] * sites[s]} to each entry of R. */
  private record Change(int sign, Direction along) {}

  KrigingTable(Moments moments, List<Site> sites, List<Site> targets, double[] weights) {
    this.moments = moments;
    this.sites = sites;
    this.variances = covariances(null, 1);
    this.nuggets = new double[sites.size()];
    Arrays.setAll(nuggets, s -> nugget(variances[s]));
    this.residuals = new double[targets.size()][];
    for (int t = 0; t < residuals.length; t++) {
      Site target = targets.get(t);
      double share = weights[t] / residuals.length;
      double variance = moments.covariance(target, target);
      error += share * (variance + nugget(variance));
      residuals[t] = covariances(target, Math.sqrt(share));
    }
  }

  @Override
  public double value() {
    return leaving ? error + explained(last()) : error;
  }

  @Override
  public double[] ifAdded() {
    double[] squares = new double[sites.size()];
    double[][] rows = waiting.stream().map(one -> one.along().sites()).toArray(double[][]::new);
    double[] factors = new double[rows.length];
    Direction freed =
        leaving ? last() : new Direction(new double[residuals.length], new double[squares.length]);
    for (int t = 0; t < residuals.length; t++) {
      for (int k = 0; k < rows.length; k++) {
        factors[k] = waiting.get(k).sign() * waiting.get(k).along().targets()[t];
      }
      Rows.addAll(residuals[t], 1, factors, rows, rows.length);
      addSquares(squares, residuals[t], freed.targets()[t], freed.sites());
    }
    waiting.clear();
    double before = value();
    for (int s = 0; s < squares.length; s++) {
      double variance = Math.max(0, variances[s] + freed.sites()[s] * freed.sites()[s]);
      squares[s] = Math.max(0, before - squares[s] / (variance + nuggets[s]));
    }
    return squares;
  }

  @Override
  public void add(int site) {
    if (leaving && members.get(members.size() - 1).site() == site) {
      leaving = false;
      return;
    }
    settle();
    int count = members.size();
    double[] row = new double[count + 1];
    Arrays.setAll(row, k -> k < count ? directions.get(k).sites()[site] : 0);
    row[count] = Math.sqrt(Math.max(0, variances[site]) + nuggets[site]);
    double[] withSites = covariances(sites.get(site), 1);
    double[][] known = directions.stream().map(Direction::sites).toArray(double[][]::new);
    Rows.addAll(withSites, -1, row, known, count);
    double[] withTargets = new double[residuals.length];
    Arrays.setAll(withTargets, t -> residuals[t][site]);
    for (Change change : waiting) {
      Rows.add(withTargets, change.sign() * change.along().sites()[site], change.along().targets());
    }
    Rows.scale(withSites, 1 / row[count]);
    Rows.scale(withTargets, 1 / row[count]);
    members.add(new Member(site, row));
    directions.add(new Direction(withTargets, withSites));
    // Rotations will change the direction's own arrays.
    apply(new Change(-1, new Direction(withTargets.clone(), withSites.clone())));
  }

  @Override
  public void remove(int site) {
    settle();
    int index = members.stream().map(Member::site).toList().lastIndexOf(site);
    if (index < 0) {
      throw new IllegalArgumentException("no sensor stands at site " + site);
    }
    members.add(new Member(site, Arrays.copyOf(members.get(index).row(), members.size())));
    members.remove(index);
    for (int k = index; k < members.size() - 1; k++) {
      double[] row = members.get(k).row();
      double length = Math.sqrt(row[k] * row[k] + row[k + 1] * row[k + 1]);
      double cos = row[k] / length;
      double sin = row[k + 1] / length;
      for (Member member : members.subList(k, members.size())) {
        double first = member.row()[k];
        member.row()[k] = cos * first + sin * member.row()[k + 1];
        member.row()[k + 1] = cos * member.row()[k + 1] - sin * first;
      }
      rotate(directions.get(k).sites(), directions.get(k + 1).sites(), cos, sin);
      rotate(directions.get(k).targets(), directions.get(k + 1).targets(), cos, sin);
    }
    leaving = true;
  }

  /** Carries out the removal that waits. */
  private void settle() {
    if (leaving) {
      members.remove(members.size() - 1);
      apply(new Change(1, directions.remove(members.size())));
      leaving = false;
    }
  }

  private void apply(Change change) {
    double[] along = change.along().sites();
    error += change.sign() * explained(change.along());
    for (int s = 0; s < variances.length; s++) {
      variances[s] += change.sign() * along[s] * along[s];
    }
    waiting.add(change);
  }

  private Direction last() {
    return directions.get(directions.size() - 1);
  }

  private static double explained(Direction direction) {
    return Rows.dot(direction.targets(), direction.targets(), direction.targets().length);
  }

  private static void rotate(double[] a, double[] b, double cos, double sin) {
    for (int i = 0; i < a.length; i++) {
      double first = a[i];
      double second = b[i];
      a[i] = cos * first + sin * second;
      b[i] = cos * second - sin * first;
    }
  }

  private double nugget(double variance) {
    return Math.max(TargetField.nugget(moments, variance), LEAST_NUGGET_RATIO * variance);
  }

  /** Each site's covariance with one site, or else with itself, times a factor. */
  private double[] covariances(@Nullable Site with, double factor) {
    double[] row = new double[sites.size()];
    for (int s = 0; s < row.length; s++) {
      row[s] = factor * moments.covariance(with == null ? sites.get(s) : with, sites.get(s));
    }
    return row;
  }

  private static void addSquares(double[] sum, double[] row, double weight, double[] other) {
    for (int i = 0; i < sum.length; i++) {
      double entry = row[i] + weight * other[i];
      sum[i] += entry * entry;
    }
  }
}
