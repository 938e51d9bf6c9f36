/**
 * Checks documents against settings records, and derives help and the JSON Schema from the same
 * records.
 */
@NullMarked
package org.outpost.config;

import org.jspecify.annotations.NullMarked;
