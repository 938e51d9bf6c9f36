/**
 * Real readings of a network's stations, on their way to estimates. Both predict and backtest use
 * it.
 */
@NullMarked
package org.outpost.network;

import org.jspecify.annotations.NullMarked;
