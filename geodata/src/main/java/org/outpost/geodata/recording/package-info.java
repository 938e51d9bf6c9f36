/** Reads a file of real readings, wide or long, into series on a regular grid of times. */
@NullMarked
package org.outpost.geodata.recording;

import org.jspecify.annotations.NullMarked;
