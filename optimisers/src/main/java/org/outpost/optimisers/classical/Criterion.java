package org.outpost.optimisers.classical;

import java.util.List;
import org.outpost.api.Seed;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.space.Site;

/** What a classical design lowers. */
@FunctionalInterface
public interface Criterion {
  /** The criterion for sensors among these sites, as in {@code Search.expectedError}. */
  ExpectedError among(List<Site> sites, int priorPoints, Seed seed);
}
