/** What a run reports, and the files that hold it. */
@NullMarked
package org.outpost.result;

import org.jspecify.annotations.NullMarked;
