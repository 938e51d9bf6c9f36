package org.outpost.river.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Domain;
import org.outpost.api.space.MapLine;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.raster.RasterCovariates;
import org.outpost.river.network.Edge;
import org.outpost.river.network.LineIndex;
import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;
import org.outpost.river.network.Tree;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;

/** The candidates of a river, and the paths along which a sensor moves between them. */
public final class RiverDomain implements Domain {
  private final Network network;
  private final Snapper snapper;
  private final RasterCovariates rasters;
  private final UnaryOperator<RiverSite> completion;
  private final List<Site> candidates;
  private final Map<Integer, List<Site>> byEdge = new HashMap<>();

  /**
   * Of several sites at one place, the first is the candidate.
   *
   * @param completion gives a snapped site its covariates, or refuses it
   */
  public RiverDomain(
      Network network,
      List<RiverSite> sites,
      Snapper snapper,
      UnaryOperator<RiverSite> completion,
      RasterCovariates rasters,
      Troubles troubles) {
    this.rasters = rasters;
    this.network = network;
    this.snapper = snapper;
    this.completion = completion;
    Map<RiverSite, RiverSite> distinct = new LinkedHashMap<>();
    for (RiverSite site : sites) {
      RiverSite first = distinct.putIfAbsent(site, site);
      if (first == null) {
        byEdge.computeIfAbsent(site.edge().index(), edge -> new ArrayList<>()).add(site);
      } else {
        String detail = "as " + first.id().orElse("");
        troubles.add(Trouble.Kind.DUPLICATE_SITE, site.id().orElse(""), place(site), detail);
      }
    }
    this.candidates = List.copyOf(distinct.keySet());
  }

  @Override
  public List<Site> candidates() {
    return candidates;
  }

  /** One axis: the candidates from a random source above the site down to the outlet. */
  @Override
  public List<Axis> axes(Site site, RandomGenerator random) {
    List<Site> path = new ArrayList<>();
    Tree tree = network.tree();
    int source = randomSource(((RiverSite) site).edge().index(), random);
    for (int edge = source; edge != Tree.NONE; edge = tree.parent(edge)) {
      path.addAll(byEdge.getOrDefault(edge, List.of()));
    }
    if (!path.contains(site)) {
      path.add(site);
    }
    return List.of(Axis.over(path, stop -> ((RiverSite) stop).upstreamDistance()));
  }

  /** A candidate at the given place, the one of that id before any other; else a snapped site. */
  @Override
  public Site locate(Site given) {
    Coordinate point = place(given);
    Comparator<Site> named = Comparator.comparing(site -> !site.id().equals(given.id()));
    Optional<Integer> edge = snapper.named(point, given.attributes()).map(LineIndex.Hit::line);
    return candidates.stream()
        .filter(site -> offset(site, point) <= network.ruler().grain())
        .filter(site -> edge.isEmpty() || edge.get() == ((RiverSite) site).edge().index())
        .min(named.thenComparingDouble(site -> offset(site, point)))
        .orElseGet(() -> snap(given));
  }

  @Override
  public double distance(Site a, Site b) {
    return ((RiverSite) a).distance((RiverSite) b);
  }

  @Override
  public OptionalDouble covariate(Site site, String name) {
    OptionalDouble cell = rasters.find(name, site.x(), site.y());
    return cell.isPresent() ? cell : ((RiverSite) site).covariate(name);
  }

  @Override
  public boolean hasStreams() {
    return true;
  }

  @Override
  public double streamDistance(Site a, Site b) {
    return network.streamDistance((RiverSite) a, (RiverSite) b);
  }

  @Override
  public Optional<String> crs() {
    return Optional.of(network.ruler().crs()).filter(Crs::isKnown).map(Crs::text);
  }

  /**
   * The edges, each after the one that it flows into. The additive function is 1 at every outlet,
   * so a river's length stands in for its flow there.
   */
  @Override
  public List<MapLine> mapLines() {
    double[] lengths = new double[network.outlets()];
    network.edges().forEach(edge -> lengths[edge.outlet()] += edge.length());
    List<MapLine> lines = new ArrayList<>();
    for (int rank = 0; rank < network.edges().size(); rank++) {
      Edge edge = network.edges().get(network.tree().at(rank));
      double[] xy = new double[2 * edge.line().size()];
      Arrays.setAll(xy, i -> edge.line().vertex(i / 2).getOrdinate(i % 2));
      lines.add(MapLine.stream(lengths[edge.outlet()] * Math.exp(edge.logAdditive()), xy));
    }
    return lines;
  }

  /** Each source above the edge is as likely as any other. */
  private int randomSource(int edge, RandomGenerator random) {
    Tree tree = network.tree();
    int drawn;
    do {
      drawn = tree.at(tree.rank(edge) + random.nextInt(tree.count(edge)));
    } while (tree.count(drawn) > 1);
    return drawn;
  }

  private Site snap(Site given) {
    String id = given.id().orElse(null);
    String subject = id == null ? "the site" : "site " + id;
    return completion.apply(snapper.snap(place(given), subject, id, given.attributes()));
  }

  private double offset(Site site, Coordinate point) {
    return network.ruler().distance(place(site), point);
  }

  /** Across the 180th meridian, a longitude is counted as the network counts it. */
  private Coordinate place(Site site) {
    return Crs.NONE.transformTo(network.ruler().crs()).apply(new Coordinate(site.x(), site.y()));
  }
}
