/** Tables and GIS files, read and written. Nothing here knows of experiments. */
@NullMarked
package org.outpost.geodata;

import org.jspecify.annotations.NullMarked;
