package org.outpost.geodata.table;

/** Whether 01/02/2024 has its day or its month first: the option {@code --date-order dmy|mdy}. */
public enum DateOrder {
  DMY,
  MDY
}
