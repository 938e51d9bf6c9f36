package org.outpost.api.gaussian;

import java.util.random.RandomGenerator;
import org.outpost.api.model.Block;

/** One of a model's parameters, from a prior or from a column of joint draws. */
public interface Parameter {
  /** Its value in a block. Parameters from one table take theirs from the same row. */
  double in(Block block);

  /** A value that is independent of every other parameter's. */
  double draw(RandomGenerator random);
}
