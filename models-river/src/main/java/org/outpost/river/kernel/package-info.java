/** Covariances between sites on a river. */
@NullMarked
package org.outpost.river.kernel;

import org.jspecify.annotations.NullMarked;
