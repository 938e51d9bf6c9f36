package org.outpost.study.folder;

/**
 * One replicate of one cell.
 *
 * @param index its place among the study's runs, from 0
 * @param cell its cell
 * @param replicate its number, from 1
 */
public record CellRun(int index, Cell cell, int replicate) {
  /** The run on one line, for messages. */
  public String describe() {
    return (cell.values().isEmpty() ? "" : cell.describe() + ", ") + "replicate " + replicate;
  }
}
