/** Means and paired comparisons, worked out from a study's folder alone. */
@NullMarked
package org.outpost.study.findings;

import org.jspecify.annotations.NullMarked;
