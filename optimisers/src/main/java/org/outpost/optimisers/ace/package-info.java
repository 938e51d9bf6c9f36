/** Approximate coordinate exchange and its emulator. */
@NullMarked
package org.outpost.optimisers.ace;

import org.jspecify.annotations.NullMarked;
