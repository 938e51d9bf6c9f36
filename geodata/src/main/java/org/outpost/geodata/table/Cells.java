package org.outpost.geodata.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The trimmed cells of one row, and the line of the file on which it starts. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Cells(long line, String[] texts) {
  Cells(long line, List<String> raw) {
    this(line, new String[raw.size()]);
    for (int i = 0; i < texts.length; i++) {
      texts[i] = Csv.unguarded(trim(raw.get(i)));
    }
  }

  int width() {
    return texts.length;
  }

  /** The cell, or an empty one past the end of the row. */
  String get(int index) {
    return index < texts.length ? texts[index] : "";
  }

  /** The row with each cell replaced, given its index and its text. */
  Cells map(BiFunction<Integer, String, String> change) {
    String[] changed = new String[texts.length];
    Arrays.setAll(changed, index -> change.apply(index, texts[index]));
    return new Cells(line, changed);
  }

  /** The row cut short, or filled with empty cells. */
  Cells resized(int width) {
    return new Cells(
        line, IntStream.range(0, Math.max(1, width)).mapToObj(this::get).toArray(String[]::new));
  }

  /** The cells that are not empty. */
  List<String> filled() {
    return Arrays.stream(texts).filter(text -> !text.isEmpty()).toList();
  }

  /** The width without the empty cells that spreadsheets leave at the end. */
  int usedWidth() {
    int width = texts.length;
    while (width > 0 && texts[width - 1].isEmpty()) {
      width--;
    }
    return width;
  }

  /** A measure of the memory that the row takes: its cells and their characters. */
  long size() {
    long size = texts.length;
    for (String text : texts) {
      size += text.length();
    }
    return size;
  }

  /** Also drops the no-break and zero-width spaces that come with pasted text. */
  private static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }
}
