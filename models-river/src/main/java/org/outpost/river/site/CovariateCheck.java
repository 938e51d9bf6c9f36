package org.outpost.river.site;

import java.util.List;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.text.Sentinels;
import org.outpost.river.network.RiverSite;

/**
 * Refuses a site that lacks a covariate, or has a code such as -9999 for it.
 *
 * @param usual the sites whose values show whether a code may be real
 * @param settled whether the user has said what marks a missing value
 */
public record CovariateCheck(SiteCovariates covariates, List<RiverSite> usual, boolean settled) {
  /** The site itself, if it is not refused. */
  public RiverSite passed(RiverSite site) {
    double[] values = covariates.at(site);
    for (int i = 0; i < values.length && !settled; i++) {
      String name = covariates.names().get(i);
      if (Sentinels.isCode(values[i])
          && Sentinels.standsApart(
              values[i], usual.stream().flatMapToDouble(other -> other.covariate(name).stream()))) {
        throw new SettingException(
            "mean.coefficients." + name, "at " + site + ", " + Sentinels.advice(values[i]));
      }
    }
    return site;
  }
}
