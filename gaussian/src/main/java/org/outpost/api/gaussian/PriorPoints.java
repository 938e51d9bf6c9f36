package org.outpost.api.gaussian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.space.Site;

/**
 * A few draws of the parameters that stand for the prior. The kriging error is proportional to the
 * overall variance, and otherwise follows how correlated the field is. So many draws are ranked by
 * correlation and cut into groups, and the middle one of each group carries the group's variance.
 */
final class PriorPoints {
  private static final int DRAWS = 96;
  private static final int PROBES = 4;

  /** One draw, with the factor that takes its error at the first time to its share of the mean. */
  record Point(Moments moments, double weight) {}

  private record Draw(Moments moments, double variance, double correlation, double growth) {}

  private PriorPoints() {}

  static List<Point> of(GaussianModel model, Setup setup, int most) {
    // The seed is fixed, because the points belong to the model and not to a run.
    Seed seed = new Seed(0).child("prior points");
    List<Draw> draws =
        IntStream.range(0, DRAWS)
            .mapToObj(i -> draw(model, model.moments(new Block(setup, 1, seed.child(i)))))
            .sorted(Comparator.comparingDouble(Draw::correlation))
            .toList();
    double lowest = draws.get(0).correlation();
    boolean alike = draws.get(DRAWS - 1).correlation() - lowest <= 1e-9 * lowest;
    int count = alike ? 1 : Math.max(1, Math.min(most, DRAWS));
    List<Point> points = new ArrayList<>();
    for (int group = 0; group < count; group++) {
      List<Draw> members = draws.subList(group * DRAWS / count, (group + 1) * DRAWS / count);
      Draw middle = members.get(members.size() / 2);
      double variance = members.stream().mapToDouble(one -> one.variance() * one.growth()).sum();
      points.add(new Point(middle.moments(), variance / DRAWS / middle.variance()));
    }
    return points;
  }

  /** Targets that are 1, 2, 4 and so on apart in the list lie at distances of all sizes. */
  private static Draw draw(GaussianModel model, Moments moments) {
    List<Site> targets = model.targets();
    double variance = 0;
    double covariance = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      int index = (int) ((long) probe * targets.size() / PROBES);
      Site site = targets.get(index);
      double own = moments.covariance(site, site);
      variance += own + TargetField.nugget(moments, own);
      for (int step = 1; step <= targets.size(); step *= 2) {
        covariance += moments.covariance(site, targets.get((index + step) % targets.size()));
      }
    }
    double growth = Persistence.of(moments, model.times()).growth();
    return new Draw(moments, variance, Math.abs(covariance) / variance, growth);
  }
}
