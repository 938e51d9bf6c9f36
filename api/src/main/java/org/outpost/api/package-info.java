/**
 * The six plugin interfaces. This package and those below it are Outpost's public API; every other
 * package is internal.
 */
@NullMarked
package org.outpost.api;

import org.jspecify.annotations.NullMarked;
