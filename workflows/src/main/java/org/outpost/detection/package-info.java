/** Runs a detector on real readings, and reports what it flags. */
@NullMarked
package org.outpost.detection;

import org.jspecify.annotations.NullMarked;
