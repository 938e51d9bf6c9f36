/** The built-in anomaly generators. */
@NullMarked
package org.outpost.anomaly;

import org.jspecify.annotations.NullMarked;
