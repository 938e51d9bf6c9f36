/** Reads a study file into its cells, and checks each. */
@NullMarked
package org.outpost.study.grid;

import org.jspecify.annotations.NullMarked;
