package org.outpost.api.search;

import java.util.List;
import org.outpost.api.space.Design;

/** Common random numbers: a fixed set of draws on which any designs can be scored. */
@FunctionalInterface
public interface Sample extends AutoCloseable {
  /**
   * Estimates each design's utility. Estimates from one call share their draws most closely, so
   * compare those, with {@link Estimate#minus}. It is fastest to score together many designs that
   * differ in one sensor. A design on the way to an allowed one may have a sensor too many.
   */
  List<Estimate> score(List<Design> designs);

  /** Frees the memory that the sample holds for reuse. */
  @Override
  default void close() {}
}
