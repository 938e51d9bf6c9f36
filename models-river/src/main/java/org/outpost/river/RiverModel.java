package org.outpost.river;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.outpost.api.Setup;
import org.outpost.api.gaussian.GaussianModel;
import org.outpost.api.gaussian.Moments;
import org.outpost.api.model.Block;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.raster.RasterCovariates;
import org.outpost.river.network.Edge;
import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;
import org.outpost.river.network.Troubles;
import org.outpost.river.site.CovariateCheck;
import org.outpost.river.site.RiverDomain;
import org.outpost.river.site.SiteReader;
import org.outpost.river.site.Snapper;
import org.outpost.river.source.Networks;

/** The stream model with its network, targets and candidates. */
final class RiverModel implements GaussianModel {
  private final Troubles troubles = new Troubles();
  private final RiverParameters parameters;
  private final Network network;
  private final RasterCovariates rasters;
  private final List<Site> targets;
  private final RiverDomain domain;
  private final int times;

  RiverModel(River.Settings settings) {
    parameters = new RiverParameters(settings);
    times = settings.times();
    network = Networks.open(settings.network(), troubles);
    Snapper snapper = new Snapper(network, settings.network().snapDistance(), troubles);
    SiteReader reader = new SiteReader(settings.network(), network, snapper, troubles);
    rasters =
        new RasterCovariates(
            settings.rasters(),
            parameters.covariates().names(),
            network.ruler().crs(),
            troubles.inputs());
    UnaryOperator<RiverSite> sampled = site -> site.with(rasters.at(site.x(), site.y()));
    List<RiverSite> wanted =
        reader.read("targets", settings.targets()).stream().map(sampled).toList();

    targets = upstreamFirst(wanted, network);
    List<RiverSite> candidates =
        settings.candidates().equals(settings.targets())
            ? wanted
            : reader.read("candidates", settings.candidates()).stream().map(sampled).toList();
    List<RiverSite> all = Stream.concat(wanted.stream(), candidates.stream()).toList();
    boolean settled =
        Stream.of(
                settings.network().missing(),
                settings.targets().missing(),
                settings.candidates().missing())
            .anyMatch(Objects::nonNull);
    CovariateCheck check = new CovariateCheck(parameters.covariates(), all, settled);
    all.forEach(check::passed);
    domain =
        new RiverDomain(
            network,
            candidates,
            snapper,
            site -> check.passed(sampled.apply(site)),
            rasters,
            troubles);
  }

  /**
   * The sites below any one are all flow-connected, so in this order the Cholesky factor of a
   * tail-up covariance has the zeros of the covariance itself.
   */
  private static List<Site> upstreamFirst(List<RiverSite> sites, Network network) {
    Comparator<RiverSite> upward =
        Comparator.<RiverSite>comparingInt(site -> network.tree().rank(site.edge().index()))
            .thenComparingDouble(RiverSite::position);
    return List.copyOf(sites.stream().sorted(upward.reversed()).toList());
  }

  @Override
  public void check(Setup setup) {
    if (setup.redrawsVariance()) {
      throw new SettingException(
          "",
          "a river has several variances, so 'training.parameters: redrawn' has no meaning on it;"
              + " use 'shared'");
    }
  }

  @Override
  public Domain domain() {
    return domain;
  }

  @Override
  public List<Site> targets() {
    return targets;
  }

  @Override
  public int times() {
    return times;
  }

  @Override
  public Moments moments(Block block) {
    return parameters.in(block, network);
  }

  @Override
  public Map<String, Object> describe() {
    List<Edge> edges = network.edges();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("edges", edges.size());
    facts.put("outlets", network.outlets());
    facts.put("length", network.length());
    facts.put("unit", network.ruler().crs().hasMetres() ? "m" : "map units");
    facts.put("sources", edges.stream().filter(e -> network.tree().count(e.index()) == 1).count());
    facts.put("longest_course", edges.stream().mapToDouble(Edge::top).max().orElseThrow());
    facts.put("crs", network.ruler().crs().name());
    facts.put("repairs", troubles.counts());
    return Map.of("network", facts);
  }

  @Override
  public List<String> notes() {
    return Stream.concat(troubles.inputs().notes().stream(), parameters.notes().stream()).toList();
  }

  @Override
  public List<String> warnings() {
    return Stream.of(troubles.warnings(), rasters.warnings(), parameters.warnings())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Site> troubleSpots() {
    return List.copyOf(troubles.spots());
  }

  Network network() {
    return network;
  }
}
