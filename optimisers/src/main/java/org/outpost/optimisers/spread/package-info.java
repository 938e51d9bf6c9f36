/** Spreads sensors apart, whatever the utility. */
@NullMarked
package org.outpost.optimisers.spread;

import org.jspecify.annotations.NullMarked;
