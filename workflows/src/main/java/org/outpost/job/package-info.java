/**
 * What every command has in common, whether the command line or {@code org.outpost.run} calls it.
 */
@NullMarked
package org.outpost.job;

import org.jspecify.annotations.NullMarked;
