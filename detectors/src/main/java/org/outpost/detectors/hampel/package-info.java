/** The Hampel filter, which looks at each sensor alone. */
@NullMarked
package org.outpost.detectors.hampel;

import org.jspecify.annotations.NullMarked;
