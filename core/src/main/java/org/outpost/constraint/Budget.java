package org.outpost.constraint;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.outpost.api.space.Site;

/**
 * What new sensors cost, and may cost together.
 *
 * @param costs the cost of each listed candidate; empty if there are no costs
 * @param limit the budget, or infinity
 */
record Budget(Map<Site, Double> costs, double limit) {
  /** Costs of 0.1 and 0.2 must fit a budget of 0.3. */
  private static final double ROUNDING = 1e-12;

  boolean isLimited() {
    return Double.isFinite(limit);
  }

  double cost(Site site) {
    return costs.getOrDefault(site, 0.0);
  }

  /** Summed in decimal, so that it prints as the user would add it up. */
  double total(List<Site> sites) {
    return sites.stream()
        .map(site -> BigDecimal.valueOf(cost(site)))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  boolean affords(double total) {
    return total <= limit * (1 + ROUNDING);
  }

  boolean affords(List<Site> sites) {
    return !isLimited() || affords(sites.stream().mapToDouble(this::cost).sum());
  }

  /** The sites from the cheapest up; those of equal cost keep their order. */
  List<Site> cheapestFirst(List<Site> sites) {
    return sites.stream().sorted(Comparator.comparingDouble(this::cost)).toList();
  }
}
