/** Estimates every station or target from real readings. */
@NullMarked
package org.outpost.predict;

import org.jspecify.annotations.NullMarked;
