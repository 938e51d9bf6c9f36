/**
 * Plugins as a third party would write them. Tests pack them into jars; no service file lists them.
 */
@NullMarked
package org.outpost.outside;

import org.jspecify.annotations.NullMarked;
