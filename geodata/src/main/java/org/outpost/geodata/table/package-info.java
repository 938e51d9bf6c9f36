/**
 * Tables in text files and workbooks, read as people save them, and CSV that reads back exactly.
 */
@NullMarked
package org.outpost.geodata.table;

import org.jspecify.annotations.NullMarked;
