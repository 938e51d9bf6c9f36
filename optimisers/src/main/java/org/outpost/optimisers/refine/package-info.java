/** The default search: a classical design, improved by simulation where that pays. */
@NullMarked
package org.outpost.optimisers.refine;

import org.jspecify.annotations.NullMarked;
