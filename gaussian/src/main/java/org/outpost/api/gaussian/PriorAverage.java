package org.outpost.api.gaussian;

import java.util.List;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.space.Site;

/** The kriging variance, summed over the points that stand for the prior. */
final class PriorAverage implements ExpectedError {
  private final List<PriorPoints.Point> points;
  private final List<KrigingTable> tables;
  private final int sites;

  PriorAverage(
      List<PriorPoints.Point> points, List<Site> sites, List<Site> targets, double[] weights) {
    this.points = points;
    this.sites = sites.size();
    this.tables =
        points.stream()
            .map(point -> new KrigingTable(point.moments(), sites, targets, weights))
            .toList();
  }

  @Override
  public double value() {
    double sum = 0;
    for (int i = 0; i < points.size(); i++) {
      sum += points.get(i).weight() * tables.get(i).value();
    }
    return sum;
  }

  @Override
  public double[] ifAdded() {
    double[] sum = new double[sites];
    for (int i = 0; i < points.size(); i++) {
      Rows.add(sum, points.get(i).weight(), tables.get(i).ifAdded());
    }
    return sum;
  }

  @Override
  public void add(int site) {
    tables.forEach(table -> table.add(site));
  }

  @Override
  public void remove(int site) {
    tables.forEach(table -> table.remove(site));
  }
}
