/** The oddstream detector: features of windows, their density in a plane, and its threshold. */
@NullMarked
package org.outpost.detectors.oddstream;

import org.jspecify.annotations.NullMarked;
