package org.outpost.api.space;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.outpost.api.InputException;

/** The designs that an optimiser may return. */
public final class DesignSpace {
  private final Domain domain;
  private final int sensors;

  /**
   * The designs of this many sensors in a domain.
   *
   * @throws InputException if there are none
   */
  public DesignSpace(Domain domain, int sensors) {
    if (!domain.allowsReplicates() && domain.candidates().size() < sensors) {
      throw new InputException(
          sensors
              + " sensors need as many candidates, and there are "
              + domain.candidates().size()
              + "; give more candidates or fewer sensors");
    }
    this.domain = domain;
    this.sensors = sensors;
  }

  /** Where one sensor may stand. */
  public Domain domain() {
    return domain;
  }

  /** The number of sites in a design. */
  public int sensors() {
    return sensors;
  }

  /** Whether a design of the domain's sites may be returned. Ask before every move. */
  public boolean allows(Design design) {
    return design.size() == sensors
        && (domain.allowsReplicates() || new HashSet<>(design.sites()).size() == sensors);
  }

  /** An allowed design, drawn at random. */
  public Design randomDesign(RandomGenerator random) {
    Collection<Site> sites = domain.allowsReplicates() ? new ArrayList<>() : new LinkedHashSet<>();
    while (sites.size() < sensors) {
      sites.add(domain.randomSite(random));
    }
    return new Design(List.copyOf(sites));
  }
}
