package org.outpost.api.gaussian;

import java.util.List;
import java.util.Optional;
import org.outpost.api.Model;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.model.Field;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.space.Site;

/**
 * A model that is Gaussian given its parameters. Its moments give it simulation, kriging, the error
 * in closed form and any number of targets.
 *
 * @since 0.2
 */
public interface GaussianModel extends Model {
  /** The moments with one block's parameters. */
  Moments moments(Block block);

  @Override
  default Field simulate(Block block) {
    return new GaussianField(block, targets(), moments(block));
  }

  @Override
  default long fieldBytes(Setup setup, int draws) {
    return GaussianField.bytes(setup, draws, targets().size());
  }

  @Override
  default Optional<ExpectedError> expectedError(
      Setup setup, List<Site> sites, double[] weights, int priorPoints) {
    return Optional.of(
        new PriorAverage(PriorPoints.of(this, setup, priorPoints), sites, targets(), weights));
  }

  @Override
  default Optional<Model> forTargets(List<Site> some) {
    return Optional.of(new Variant(this, some, false));
  }

  @Override
  default Optional<Model> smoothed() {
    return Optional.of(new Variant(this, targets(), true));
  }

  @Override
  default Optional<SensorLaw> law(Block block, List<Site> sites) {
    return Optional.of(new GaussianLaw(moments(block), sites, block.setup().times()));
  }
}
