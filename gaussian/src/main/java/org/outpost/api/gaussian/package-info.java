/**
 * Simulation, kriging and imputation for any Gaussian model. A model reads its parameters through
 * {@link org.outpost.api.gaussian.Parameters}, states one block's {@link
 * org.outpost.api.gaussian.Moments}, and returns a {@link org.outpost.api.gaussian.GaussianField}.
 */
@NullMarked
package org.outpost.api.gaussian;

import org.jspecify.annotations.NullMarked;
