/** The commands, and what they print. */
@NullMarked
package org.outpost.cli;

import org.jspecify.annotations.NullMarked;
