/** Finds the installed plugins. */
@NullMarked
package org.outpost.plugin;

import org.jspecify.annotations.NullMarked;
