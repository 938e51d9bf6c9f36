package org.outpost.geodata.table;

/**
 * A column of a {@link TableFile}.
 *
 * @param name the trimmed header cell, or "column 3" for the third if that is empty
 * @param index the place of its cell in each row, from 0
 */
public record Column(String name, int index) {}
