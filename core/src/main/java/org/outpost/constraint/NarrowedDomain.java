package org.outpost.constraint;

import java.util.List;
import java.util.Optional;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** Some of the places of a model's domain, with its distances. */
abstract class NarrowedDomain implements Domain {
  private final Domain model;
  private final List<Site> candidates;

  NarrowedDomain(Domain model, List<Site> candidates) {
    this.model = model;
    this.candidates = candidates;
  }

  final Domain model() {
    return model;
  }

  @Override
  public final List<Site> candidates() {
    return candidates;
  }

  @Override
  public final double distance(Site a, Site b) {
    return model.distance(a, b);
  }

  @Override
  public final boolean hasStreams() {
    return model.hasStreams();
  }

  @Override
  public final double streamDistance(Site a, Site b) {
    return model.streamDistance(a, b);
  }

  @Override
  public final Optional<String> crs() {
    return model.crs();
  }
}
