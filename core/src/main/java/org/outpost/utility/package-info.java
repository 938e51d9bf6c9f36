/** The built-in utilities. */
@NullMarked
package org.outpost.utility;

import org.jspecify.annotations.NullMarked;
