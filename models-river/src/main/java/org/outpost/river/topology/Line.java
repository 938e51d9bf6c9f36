package org.outpost.river.topology;

import org.outpost.geodata.layer.Feature;
import org.outpost.river.network.Polyline;

/**
 * A feature's line, or a piece of it, as it was drawn.
 *
 * @param name the feature's id as the user knows it
 * @param weight the value of the weight or additive column; 0 if there is none
 * @param minor whether NHDPlus marks it as the minor channel of a divergence
 */
public record Line(String name, Polyline course, double weight, boolean minor, Feature feature) {
  Line with(Polyline piece) {
    return new Line(name, piece, weight, minor, feature);
  }
}
