/** Coordinate reference systems: distances in metres, and transforms between systems. */
@NullMarked
package org.outpost.geodata.crs;

import org.jspecify.annotations.NullMarked;
