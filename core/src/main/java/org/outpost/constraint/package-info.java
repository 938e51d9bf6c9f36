/** What limits a design: fixed sensors, excluded areas, listed candidates, spacing and a budget. */
@NullMarked
package org.outpost.constraint;

import org.jspecify.annotations.NullMarked;
