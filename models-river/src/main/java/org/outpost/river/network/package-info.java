/** A river network as a forest of edges, and the sites on it. */
@NullMarked
package org.outpost.river.network;

import org.jspecify.annotations.NullMarked;
