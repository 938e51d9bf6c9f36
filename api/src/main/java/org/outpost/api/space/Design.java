package org.outpost.api.space;

import java.util.ArrayList;
import java.util.List;

/**
 * The sites of a network's sensors.
 *
 * @param sites one site for each sensor
 */
public record Design(List<Site> sites) {
  public Design {
    sites = List.copyOf(sites);
  }

  /** The number of sensors. */
  public int size() {
    return sites.size();
  }

  /** One sensor's site. */
  public Site site(int sensor) {
    return sites.get(sensor);
  }

  /** This design with one sensor moved. */
  public Design with(int sensor, Site site) {
    List<Site> moved = new ArrayList<>(sites);
    moved.set(sensor, site);
    return new Design(moved);
  }

  /** This design with one more sensor, at the end. */
  public Design plus(Site site) {
    List<Site> more = new ArrayList<>(sites);
    more.add(site);
    return new Design(more);
  }

  /** This design with one sensor fewer. */
  public Design without(int sensor) {
    List<Site> fewer = new ArrayList<>(sites);
    fewer.remove(sensor);
    return new Design(fewer);
  }
}
