/** Delimited tables, read as people save them and written so that they read back exactly. */
@NullMarked
package org.outpost.geodata.table;

import org.jspecify.annotations.NullMarked;
