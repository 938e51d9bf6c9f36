/** What a design's report shows beyond result.json, and the file that stores it. */
@NullMarked
package org.outpost.cli.details;

import org.jspecify.annotations.NullMarked;
