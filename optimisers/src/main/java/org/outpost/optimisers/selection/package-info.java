/** Choosing among designs whose utilities are known only with noise. */
@NullMarked
package org.outpost.optimisers.selection;

import org.jspecify.annotations.NullMarked;
