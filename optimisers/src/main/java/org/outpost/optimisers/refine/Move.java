package org.outpost.optimisers.refine;

import org.outpost.api.space.Design;

/**
 * A change to the current design.
 *
 * @param design the design that it leads to
 * @param losses for each of the {@link ClosedForms}, the logarithm of the factor by which it raises
 *     that
 * @param size 1 for each sensor that leaves its neighbourhood, and less for a shorter step
 * @param forfeit the gain beyond the closed forms that earlier moves won, and this one gives up
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Move(Design design, double[] losses, double size, double forfeit) {}
