/** Scores designs by simulation, in blocks of draws on common random numbers. */
@NullMarked
package org.outpost.engine;

import org.jspecify.annotations.NullMarked;
