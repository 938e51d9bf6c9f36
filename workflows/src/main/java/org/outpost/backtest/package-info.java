/** Scores a design on real readings that came later, beside what the model promised. */
@NullMarked
package org.outpost.backtest;

import org.jspecify.annotations.NullMarked;
