/** Covariates from GeoTIFF files. */
@NullMarked
package org.outpost.geodata.raster;

import org.jspecify.annotations.NullMarked;
