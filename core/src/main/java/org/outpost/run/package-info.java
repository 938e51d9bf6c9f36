/** Runs an experiment from Java code. This package is public API, as {@code org.outpost.api} is. */
@NullMarked
package org.outpost.run;

import org.jspecify.annotations.NullMarked;
