/** The noisy objective as an optimiser sees it. */
@NullMarked
package org.outpost.api.search;

import org.jspecify.annotations.NullMarked;
