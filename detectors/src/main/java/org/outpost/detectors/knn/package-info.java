/** The {@code knn} detector. */
@NullMarked
package org.outpost.detectors.knn;

import org.jspecify.annotations.NullMarked;
