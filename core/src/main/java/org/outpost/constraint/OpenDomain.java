package org.outpost.constraint;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** A model's domain without the places that are closed. Its axes still run through them. */
final class OpenDomain extends NarrowedDomain {
  /** Where so many random sites are all closed, an open candidate stands in. */
  private static final int TRIES = 100;

  private final Predicate<Site> isOpen;
  private final MinimumSpacing spacing;

  OpenDomain(Domain model, List<Site> candidates, Predicate<Site> isOpen, MinimumSpacing spacing) {
    super(model, candidates);
    this.isOpen = isOpen;
    this.spacing = spacing;
  }

  @Override
  public Site randomSite(RandomGenerator random) {
    for (int i = 0; spacing.replicates() && i < TRIES; i++) {
      Site site = model().randomSite(random);
      if (isOpen.test(site)) {
        return site;
      }
    }
    return super.randomSite(random);
  }

  @Override
  public List<Axis> axes(Site site, RandomGenerator random) {
    return model().axes(site, random);
  }

  @Override
  public boolean allowsReplicates() {
    return spacing.allowsReplicates();
  }

  @Override
  public Optional<Site> at(double x, double y) {
    return model().at(x, y).filter(isOpen);
  }

  @Override
  public Site locate(Site given) {
    Site site = model().locate(given);
    return isOpen.test(site) ? site : super.locate(given);
  }
}
