/** Faults that are taken from real records. */
@NullMarked
package org.outpost.replay;

import org.jspecify.annotations.NullMarked;
