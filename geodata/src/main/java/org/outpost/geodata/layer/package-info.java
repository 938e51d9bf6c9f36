/** Features with geometry and attributes, from GeoJSON, GeoPackage, shapefiles and tables. */
@NullMarked
package org.outpost.geodata.layer;

import org.jspecify.annotations.NullMarked;
