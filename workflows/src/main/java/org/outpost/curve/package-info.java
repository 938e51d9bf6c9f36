/** How many sensors are needed: the error for each number in a range. */
@NullMarked
package org.outpost.curve;

import org.jspecify.annotations.NullMarked;
