/** The {@code gaussian-process} model: a region, its targets and its covariance. */
@NullMarked
package org.outpost.spatial;

import org.jspecify.annotations.NullMarked;
