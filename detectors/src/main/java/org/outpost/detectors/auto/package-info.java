/** The default detector, which holds each sensor against its neighbours and its own past. */
@NullMarked
package org.outpost.detectors.auto;

import org.jspecify.annotations.NullMarked;
