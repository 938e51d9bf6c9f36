/** The built-in measures of a detector on a labelled record. */
@NullMarked
package org.outpost.measure;

import org.jspecify.annotations.NullMarked;
