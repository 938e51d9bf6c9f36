/** The tests of quality control, alone and with a check against the neighbours. */
@NullMarked
package org.outpost.detectors.quality;

import org.jspecify.annotations.NullMarked;
