/** The river model and its settings. */
@NullMarked
package org.outpost.river;

import org.jspecify.annotations.NullMarked;
