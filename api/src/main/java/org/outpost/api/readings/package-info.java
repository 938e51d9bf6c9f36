/** Readings and flags, and the forms in which generators, detectors and cleaners receive them. */
@NullMarked
package org.outpost.api.readings;

import org.jspecify.annotations.NullMarked;
