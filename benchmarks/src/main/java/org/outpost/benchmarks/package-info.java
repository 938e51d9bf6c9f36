/** Programs that measure Outpost. They are no part of it. */
@NullMarked
package org.outpost.benchmarks;

import org.jspecify.annotations.NullMarked;
