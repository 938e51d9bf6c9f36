/**
 * Annotations and types for a plugin's settings record. From that one record come validation, the
 * help text and the JSON Schema. A component may be a {@code boolean}, {@code int}, {@code long},
 * {@code double} or their boxes, a {@code String}, a {@code Path}, an enum, a {@link
 * org.outpost.api.settings.Prior}, another record, or a {@code List} or a {@code Map} from strings
 * of these. It is required unless it has a {@link org.outpost.api.settings.Default} or is {@code
 * Nullable}. An enum constant is written as its {@code toString()} if that is overridden, else in
 * lower case with hyphens. A path must exist; it is resolved against the file that names it, and
 * its hash goes into the results.
 */
@NullMarked
package org.outpost.api.settings;

import org.jspecify.annotations.NullMarked;
