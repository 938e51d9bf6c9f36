package org.outpost.api.fit;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.outpost.api.InputException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/**
 * A model's covariance with its parameters left open. Outpost adds a linear mean, a nugget and the
 * AR(1) in time, and estimates them all. The model must have the keys {@code mean}, {@code nugget},
 * {@code autocorrelation} and {@code parameter_draws}, and find every parameter with {@code
 * org.outpost.api.gaussian.Parameters}: the estimates come back to it as a table of draws.
 */
public interface Family {
  /** Places the pilot's sites and measures the distances between them. It needs no candidates. */
  Domain domain();

  /** The parameters of the covariance, without the nugget; at least one is a variance. */
  List<Unknown> unknowns();

  /**
   * The covariance of two of the domain's sites, without the nugget.
   *
   * @param values the value of each unknown, by its key
   */
  ToDoubleBiFunction<Site, Site> covariance(ToDoubleFunction<String> values);

  /**
   * The site for a row of the pilot data, which may lie where no sensor is to stand.
   *
   * @throws InputException if the model has no such place
   */
  default Site locate(Site given) {
    return domain().locate(given);
  }

  /**
   * A covariate's value at each site, from the model's own inputs. Asked for those that the pilot
   * data lack.
   *
   * @throws InputException if the inputs do not have it either
   */
  default ToDoubleFunction<Site> covariate(String name) {
    throw new InputException("the model has no covariates of its own");
  }

  /** Keys that say in another way what an estimate says, such as {@code decay}. Fit drops them. */
  default List<String> supersededKeys() {
    return List.of();
  }
}
