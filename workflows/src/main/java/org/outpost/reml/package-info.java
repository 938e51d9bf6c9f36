/** Restricted maximum likelihood for any covariance, and the uncertainty of what it estimates. */
@NullMarked
package org.outpost.reml;

import org.jspecify.annotations.NullMarked;
