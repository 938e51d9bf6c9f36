/** The commands {@code design} and {@code evaluate}, and the error for each number of sensors. */
@NullMarked
package org.outpost.design;

import org.jspecify.annotations.NullMarked;
