/** YAML and JSON as trees that remember where each value was written. */
@NullMarked
package org.outpost.document;

import org.jspecify.annotations.NullMarked;
