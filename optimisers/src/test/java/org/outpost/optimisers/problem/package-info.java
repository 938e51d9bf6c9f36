/** Small problems with known answers, posed through the Optimiser SPI. */
@NullMarked
package org.outpost.optimisers.problem;

import org.jspecify.annotations.NullMarked;
