package org.outpost.river.kernel;

import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;

/**
 * The sum of tail-up, tail-down and Euclidean covariances (Ver Hoef and Peterson, 2010), without
 * the nugget. Only tail-down needs the junction of two branches; the rest takes constant time.
 */
public record StreamCovariance(Network network, Part tailUp, Part tailDown, Part euclidean) {
  /** The covariance of two sites. */
  public double between(RiverSite a, RiverSite b) {
    double straight = euclidean.isPresent() ? euclidean.at(a.distance(b)) : 0;
    return straight + (network.flowConnected(a, b) ? connected(a, b) : unconnected(a, b));
  }

  private double connected(RiverSite a, RiverSite b) {
    double distance = Math.abs(a.upstreamDistance() - b.upstreamDistance());
    double down = tailDown.isPresent() ? tailDown.at(distance) : 0;
    if (!tailUp.isPresent()) {
      return down;
    }
    double weight = Math.exp(-0.5 * Math.abs(a.edge().logAdditive() - b.edge().logAdditive()));
    return down + weight * tailUp.at(distance);
  }

  private double unconnected(RiverSite a, RiverSite b) {
    if (!tailDown.isPresent() || a.edge().outlet() != b.edge().outlet()) {
      return 0;
    }
    double junction = network.junction(a, b);
    double first = a.upstreamDistance() - junction;
    double second = b.upstreamDistance() - junction;
    return tailDown.across(Math.min(first, second), Math.max(first, second));
  }
}
