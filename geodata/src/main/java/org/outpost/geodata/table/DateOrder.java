package org.outpost.geodata.table;

/** Whether 01/02/2024 has its day or its month first: the option {@code --date-order}. */
public enum DateOrder {
  DMY,
  MDY,
  /** With the year in two digits, as in 24/02/01. */
  YMD
}
