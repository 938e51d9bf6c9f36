/**
 * Runs Outpost's commands from Java code, starting at {@link org.outpost.run.Run}. This package is
 * public API, as {@code org.outpost.api} is.
 */
@NullMarked
package org.outpost.run;

import org.jspecify.annotations.NullMarked;
