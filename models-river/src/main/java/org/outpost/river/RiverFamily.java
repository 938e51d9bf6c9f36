package org.outpost.river;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.fit.Family;
import org.outpost.api.fit.Unknown;
import org.outpost.api.gaussian.Kernel;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.raster.RasterCovariates;
import org.outpost.geodata.raster.RasterKeys;
import org.outpost.river.kernel.Part;
import org.outpost.river.kernel.StreamCovariance;
import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;
import org.outpost.river.network.Troubles;
import org.outpost.river.site.CovariateCheck;
import org.outpost.river.site.RiverDomain;
import org.outpost.river.site.SiteCovariates;
import org.outpost.river.site.Snapper;
import org.outpost.river.source.Networks;

/** The covariance parts that the settings name, or else tail-up, with their parameters open. */
final class RiverFamily implements Family {
  private static final String TAIL_UP = "tail_up";
  private static final String TAIL_DOWN = "tail_down";
  private static final String EUCLIDEAN = "euclidean";

  private final Map<String, Kernel> kernels = new LinkedHashMap<>();
  private final Network network;
  private final RiverDomain domain;
  private final boolean settled;
  private final @Nullable Map<String, RasterKeys> rasters;

  RiverFamily(River.Settings settings) {
    add(TAIL_UP, settings.tailUp());
    add(TAIL_DOWN, settings.tailDown());
    add(EUCLIDEAN, settings.euclidean());
    if (kernels.isEmpty()) {
      kernels.put(TAIL_UP, Kernel.EXPONENTIAL);
    }
    Troubles troubles = new Troubles();
    network = Networks.open(settings.network(), troubles);
    Snapper snapper = new Snapper(network, settings.network().snapDistance(), troubles);
    settled = settings.network().missing() != null;
    rasters = settings.rasters();
    domain =
        new RiverDomain(
            network,
            List.of(),
            snapper,
            UnaryOperator.identity(),
            new RasterCovariates(null, List.of(), network.ruler().crs(), new LayerInputs()),
            troubles);
  }

  @Override
  public Domain domain() {
    return domain;
  }

  @Override
  public List<Unknown> unknowns() {
    return kernels.keySet().stream()
        .flatMap(
            part -> Stream.of(Unknown.variance(part + ".variance"), Unknown.range(part + ".range")))
        .toList();
  }

  @Override
  public ToDoubleBiFunction<Site, Site> covariance(ToDoubleFunction<String> values) {
    StreamCovariance sum =
        new StreamCovariance(
            network, part(TAIL_UP, values), part(TAIL_DOWN, values), part(EUCLIDEAN, values));
    return (a, b) -> sum.between((RiverSite) a, (RiverSite) b);
  }

  @Override
  public ToDoubleFunction<Site> covariate(String name) {
    SiteCovariates covariates = new SiteCovariates(List.of(name));
    List<RiverSite> edges =
        network.edges().stream()
            .map(edge -> RiverSite.on(edge, 0, network.ruler().crs(), null, Map.of()))
            .toList();
    CovariateCheck check = new CovariateCheck(covariates, edges, settled);
    RasterCovariates cells =
        new RasterCovariates(rasters, List.of(name), network.ruler().crs(), new LayerInputs());
    return site ->
        covariates.at(check.passed(((RiverSite) site).with(cells.at(site.x(), site.y()))))[0];
  }

  @Override
  public List<String> supersededKeys() {
    return kernels.keySet().stream().map(part -> part + ".decay").toList();
  }

  private void add(String key, River.@Nullable PartKeys keys) {
    if (keys != null) {
      kernels.put(key, keys.kernel());
    }
  }

  private Part part(String key, ToDoubleFunction<String> values) {
    Kernel kernel = kernels.get(key);
    return kernel == null
        ? Part.ABSENT
        : new Part(
            kernel, values.applyAsDouble(key + ".variance"), values.applyAsDouble(key + ".range"));
  }
}
