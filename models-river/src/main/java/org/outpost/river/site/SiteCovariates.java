package org.outpost.river.site;

import java.util.List;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.text.Names;
import org.outpost.river.network.RiverSite;

/**
 * The covariates that the mean needs at every site.
 *
 * @param names their columns, in the order of the coefficients
 */
public record SiteCovariates(List<String> names) {
  /**
   * A site's values.
   *
   * @throws SettingException if it lacks one
   */
  public double[] at(RiverSite site) {
    double[] values = new double[names.size()];
    for (int i = 0; i < values.length; i++) {
      String name = names.get(i);
      values[i] = site.covariate(name).orElseThrow(() -> missing(site, name));
    }
    return values;
  }

  private static SettingException missing(RiverSite site, String name) {
    return new SettingException(
        "mean.coefficients." + name,
        ("%s has no number for %s, and nor has its edge. Add it to the sites or the streams, or use"
                + " one that the site has: %s.")
            .formatted(site, Names.quote(name), Names.list(site.covariates())));
  }
}
