/** Opens users' files, decodes their text, and reads and prints numbers in any locale. */
@NullMarked
package org.outpost.geodata.text;

import org.jspecify.annotations.NullMarked;
