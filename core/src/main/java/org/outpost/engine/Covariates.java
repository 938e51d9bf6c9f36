package org.outpost.engine;

import java.util.OptionalDouble;
import org.outpost.api.space.Site;

/** What is known of each site, for a generator. Any thread may ask. */
@FunctionalInterface
public interface Covariates {
  /** A site's number of this name, if it has one. */
  OptionalDouble of(Site site, String name);
}
