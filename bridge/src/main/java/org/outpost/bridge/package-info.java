/** Detectors that are written in Python or R, and run in worker processes. */
@NullMarked
package org.outpost.bridge;

import org.jspecify.annotations.NullMarked;
