/** What simulation finds out about a design. */
@NullMarked
package org.outpost.api.score;

import org.jspecify.annotations.NullMarked;
