/** Designs that need no simulation: they lower a criterion in closed form. */
@NullMarked
package org.outpost.optimisers.classical;

import org.jspecify.annotations.NullMarked;
