package org.outpost.optimisers.refine;

import org.outpost.api.space.Design;

/**
 * A change to the current design.
 *
 * @param design the design that it leads to
 * @param loss the logarithm of the factor by which it raises the closed form
 * @param size 1 for each sensor that leaves its neighbourhood, and less for a shorter step
 * @param forfeit the gain beyond the closed form that earlier moves won, and this one gives up
 */
record Move(Design design, double loss, double size, double forfeit) {}
