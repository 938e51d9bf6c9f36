/** Finds the way of the water through plain lines. */
@NullMarked
package org.outpost.river.topology;

import org.jspecify.annotations.NullMarked;
