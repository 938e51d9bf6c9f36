package org.outpost.spatial;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.outpost.api.fit.Family;
import org.outpost.api.fit.Unknown;
import org.outpost.api.gaussian.Kernel;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.LayerInputs;

/** The process with its variance and range left open. */
final class ProcessFamily implements Family {
  private static final String VARIANCE = "variance";
  private static final String RANGE = "range";

  private final GaussianProcess.Settings settings;
  private final Region region;
  private final RegionDomain domain;

  ProcessFamily(GaussianProcess.Settings settings) {
    this.settings = settings;
    region = Outline.read(settings, new LayerInputs());
    domain = new RegionDomain(region, covariates(List.of()), settings.region() != null);
  }

  @Override
  public Domain domain() {
    return domain;
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(Unknown.variance(VARIANCE), Unknown.range(RANGE));
  }

  @Override
  public ToDoubleBiFunction<Site, Site> covariance(ToDoubleFunction<String> values) {
    Kernel kernel = settings.kernel();
    double variance = values.applyAsDouble(VARIANCE);
    double range = values.applyAsDouble(RANGE);
    return (a, b) -> variance * kernel.correlation(RegionSite.distance(a, b) / range);
  }

  /** Samples around the region tell of it too. One that is far off has wrong coordinates. */
  @Override
  public Site locate(Site given) {
    Coordinate point = new Coordinate(given.x(), given.y());
    Envelope around = new Envelope(region.bounds());
    around.expandBy(around.getDiameter());
    return around.contains(point) ? domain.site(point, given.id()) : domain.locate(given);
  }

  @Override
  public ToDoubleFunction<Site> covariate(String name) {
    CovariateLayers covariates = covariates(List.of(name));
    return site -> covariates.at(new Coordinate(site.x(), site.y()))[0];
  }

  @Override
  public List<String> supersededKeys() {
    return List.of("decay", "nugget_ratio");
  }

  private CovariateLayers covariates(List<String> names) {
    return RegionModel.covariates(settings, names, region, new LayerInputs());
  }
}
