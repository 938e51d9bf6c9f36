/** What a model is asked for and what it gives back. */
@NullMarked
package org.outpost.api.model;

import org.jspecify.annotations.NullMarked;
