/** The HTML report, which is made from a result's stored files alone. */
@NullMarked
package org.outpost.cli.report;

import org.jspecify.annotations.NullMarked;
