package org.outpost.cli;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. The last column wraps. */
final class TextTable {
  private static final int WIDTH = 110;
  private static final int NARROWEST = 40;
  private static final String GAP = "  ";

  private final List<List<String>> rows = new ArrayList<>();

  TextTable add(String... cells) {
    return add(List.of(cells));
  }

  /** Control characters in users' text must not reach a terminal. */
  TextTable add(List<String> cells) {
    rows.add(cells.stream().map(cell -> cell.replaceAll("\\p{Cc}", " ")).toList());
    return this;
  }

  /** Text broken at spaces, with each later line indented. */
  static String wrap(String text, int indent) {
    int room = Math.max(NARROWEST, WIDTH - indent);
    StringBuilder out = new StringBuilder();
    int used = 0;
    for (String word : text.split(" ", -1)) {
      if (used > 0) {
        boolean fits = used + 1 + word.length() <= room;
        out.append(fits ? " " : "\n" + " ".repeat(indent));
        used = fits ? used + 1 : 0;
      }
      out.append(word);
      used += word.length();
    }
    return out.toString();
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size() - 1; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(GAP);
      for (int column = 0; column < row.size() - 1; column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(widths[column] - cell.length())).append(GAP);
      }
      line.append(wrap(row.get(row.size() - 1), line.length()));
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }
}
