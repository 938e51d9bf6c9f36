package org.outpost.api.space;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;

/**
 * The designs that an optimiser may return. It holds the experiment's constraints, so an optimiser
 * that starts from {@link #randomDesign} and asks {@link #allows} before each move obeys them all.
 */
public final class DesignSpace {
  private final Domain domain;
  private final int sensors;
  private final @Nullable Rules rules;

  /** What narrows a space, beyond its domain and its number of sensors. */
  public interface Rules {
    /** Whether a design of the right size keeps the rules. */
    boolean allows(Design design);

    /** A design that keeps the rules, drawn at random in bounded time. */
    Design randomDesign(RandomGenerator random);

    /** See {@link DesignSpace#fixed}. */
    default List<Site> fixed() {
      return List.of();
    }
  }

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
    this.rules = null;
  }

  /** The designs of this many sensors that keep some rules, which alone say what is allowed. */
  public DesignSpace(Domain domain, int sensors, Rules rules) {
    this.domain = domain;
    this.sensors = sensors;
    this.rules = rules;
  }

  /** Where one sensor may stand. */
  public Domain domain() {
    return domain;
  }

  /** The number of sites in a design, without the {@link #fixed} ones. */
  public int sensors() {
    return sensors;
  }

  /**
   * Sensors that already stand. They are no part of this space's designs: each design is scored
   * with them added. Only an optimiser that goes by distances needs to know of them.
   */
  public List<Site> fixed() {
    return rules == null ? List.of() : rules.fixed();
  }

  /** Whether there are rules, under which most moves may be refused. */
  public boolean isConstrained() {
    return rules != null;
  }

  /** Whether a design of the domain's sites may be returned. Ask before every move. */
  public boolean allows(Design design) {
    if (design.size() != sensors) {
      return false;
    }
    if (rules != null) {
      return rules.allows(design);
    }
    return domain.allowsReplicates() || new HashSet<>(design.sites()).size() == sensors;
  }

  /** An allowed design, drawn at random. */
  public Design randomDesign(RandomGenerator random) {
    if (rules != null) {
      return rules.randomDesign(random);
    }
    Collection<Site> sites = domain.allowsReplicates() ? new ArrayList<>() : new LinkedHashSet<>();
    while (sites.size() < sensors) {
      sites.add(domain.randomSite(random));
    }
    return new Design(List.copyOf(sites));
  }
}
