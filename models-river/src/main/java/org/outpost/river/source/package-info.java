/** Opens or generates the network that an experiment names. */
@NullMarked
package org.outpost.river.source;

import org.jspecify.annotations.NullMarked;
