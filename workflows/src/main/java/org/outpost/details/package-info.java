/** What a report shows beyond result.json. It is stored as details.json. */
@NullMarked
package org.outpost.details;

import org.jspecify.annotations.NullMarked;
