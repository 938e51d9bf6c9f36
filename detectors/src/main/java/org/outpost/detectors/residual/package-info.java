/** The detector that holds each reading against all the others. */
@NullMarked
package org.outpost.detectors.residual;

import org.jspecify.annotations.NullMarked;
