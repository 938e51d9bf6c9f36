package org.outpost.api.gaussian;

import java.util.List;
import java.util.Optional;
import org.outpost.api.Model;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** A Gaussian model with some of its targets, which a smooth one does not simulate. */
record Variant(GaussianModel whole, List<Site> targets, boolean smooth) implements GaussianModel {
  @Override
  public Domain domain() {
    return whole.domain();
  }

  @Override
  public int times() {
    return whole.times();
  }

  @Override
  public Moments moments(Block block) {
    return whole.moments(block);
  }

  @Override
  public Field simulate(Block block) {
    return new GaussianField(block, targets, moments(block), smooth);
  }

  @Override
  public long fieldBytes(Setup setup, int draws) {
    return smooth
        ? GaussianField.bytes(setup, draws, 0) + ErrorSpread.bytes(setup.sensors(), targets.size())
        : GaussianField.bytes(setup, draws, targets.size());
  }

  @Override
  public Optional<Model> forTargets(List<Site> some) {
    return Optional.of(new Variant(whole, some, smooth));
  }
}
