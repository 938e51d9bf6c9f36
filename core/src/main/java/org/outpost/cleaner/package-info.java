/** The built-in cleaners. */
@NullMarked
package org.outpost.cleaner;

import org.jspecify.annotations.NullMarked;
