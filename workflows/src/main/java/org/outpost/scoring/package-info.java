/** Measures on labelled records, as detect and study share them. */
@NullMarked
package org.outpost.scoring;

import org.jspecify.annotations.NullMarked;
