package org.outpost.river.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.river.network.Network;
import org.outpost.river.network.Reach;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Shares;
import org.outpost.river.network.Tree;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;
import org.outpost.river.topology.Line;
import org.outpost.river.topology.Lines;
import org.outpost.river.topology.NearMisses;
import org.outpost.river.topology.SettledReaches;
import org.outpost.river.topology.Topology;

/** Makes the network that the {@code network} key describes. */
public final class Networks {
  private Networks() {}

  /** Opens or generates it. No file is changed. */
  public static Network open(NetworkKeys keys, Troubles troubles) {
    Path file = keys.file();
    if (file == null) {
      return Generator.generate(Objects.requireNonNull(keys.generate()));
    }
    boolean ssn = Files.isDirectory(file);
    String table = keys.layer() == null && ssn ? "edges" : keys.layer();
    LayerOptions options = keys.options("network").of(table);
    Layer layer =
        Streams.among(
            troubles.inputs().frame("network", file, options), options.selection(), troubles);
    List<Line> lines =
        Lines.read(layer, keys.additive() != null ? keys.additive() : keys.weight(), troubles);
    Ruler ruler = Ruler.of(layer.crs(), lines.stream().map(Line::course).toList());
    Optional<SettledReaches> recorded =
        ssn ? SsnEdges.connect(file, lines, ruler, troubles) : Optional.empty();
    if (recorded.isPresent()) {
      if (keys.tolerance() != null || !keys.outletPoints().isEmpty()) {
        throw new SettingException(
            "network",
            "'tolerance' and 'outlet' are for plain lines, and this folder records its own"
                + " topology; remove them, or name its edges file to have the topology worked out"
                + " anew");
      }
      return measure(recorded.get(), keys, ruler, troubles);
    }
    if (ssn) {
      troubles.note(
          file
              + ": neither netID*.dat nor binaryID.db gives each line a binary id of its own, so"
              + " the topology was taken from the lines.");
    }
    double tolerance = Objects.requireNonNullElse(keys.tolerance(), ruler.grain());
    SettledReaches courses =
        new Topology(ruler, troubles).settle(lines, tolerance, keys.outletPoints());
    Network network = measure(courses, keys, ruler, troubles);
    NearMisses.report(network, troubles);
    return network;
  }

  private static Network measure(
      SettledReaches courses, NetworkKeys keys, Ruler ruler, Troubles troubles) {
    List<Reach> reaches = courses.reaches();
    Tree tree = Network.treeOf(reaches);
    if (keys.additive() == null && keys.weight() == null) {
      return Network.of(reaches, tree, Shares.byShreveOrder(tree, courses.offshoots()), ruler);
    }
    double[] weights = courses.weights().stream().mapToDouble(Double::doubleValue).toArray();
    for (int edge = 0; edge < weights.length; edge++) {
      Reach reach = reaches.get(edge);
      int below = reach.downstream();
      boolean atConfluence = below != Tree.NONE && tree.count(below) > tree.count(edge) + 1;
      if (weights[edge] == 0 && atConfluence) {
        troubles.add(Trouble.Kind.ZERO_WEIGHT, reach.id(), reach.line().middle(), "");
      }
    }
    double[] shares =
        keys.additive() != null
            ? Shares.byValue(tree, weights, reaches, troubles)
            : Shares.byWeight(tree, weights);
    return Network.of(reaches, tree, shares, ruler);
  }
}
