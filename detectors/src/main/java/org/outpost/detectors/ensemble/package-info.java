/** A vote among detectors. */
@NullMarked
package org.outpost.detectors.ensemble;

import org.jspecify.annotations.NullMarked;
