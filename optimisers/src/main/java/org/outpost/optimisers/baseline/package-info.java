/** The simple optimisers against which the others are judged. */
@NullMarked
package org.outpost.optimisers.baseline;

import org.jspecify.annotations.NullMarked;
