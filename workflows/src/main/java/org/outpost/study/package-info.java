/** The command {@code study}. */
@NullMarked
package org.outpost.study;

import org.jspecify.annotations.NullMarked;
