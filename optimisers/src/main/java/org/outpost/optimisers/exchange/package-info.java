/** Point exchange, with a race among the candidates for each move. */
@NullMarked
package org.outpost.optimisers.exchange;

import org.jspecify.annotations.NullMarked;
