/** From pilot data to an experiment whose priors are what the data say. */
@NullMarked
package org.outpost.fit;

import org.jspecify.annotations.NullMarked;
