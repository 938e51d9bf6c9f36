/** What a model offers so that {@code outpost fit} can estimate it from pilot data. */
@NullMarked
package org.outpost.api.fit;

import org.jspecify.annotations.NullMarked;
