/** Simple detectors to hold the others against. */
@NullMarked
package org.outpost.detectors.baseline;

import org.jspecify.annotations.NullMarked;
