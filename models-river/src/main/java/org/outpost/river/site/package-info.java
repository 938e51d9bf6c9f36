/** Targets, candidates, and where a sensor may move. */
@NullMarked
package org.outpost.river.site;

import org.jspecify.annotations.NullMarked;
