package org.outpost.geodata.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Each row's time as the file spells it. A spelling is its digits, packed in a number, and a
 * pattern that most rows share, which takes an eighth of the memory of a string.
 */
final class TimeSpellings {
  private static final int PACKED_DIGITS = 18;

  private final SparseArray digits = new SparseArray(0);
  private final SparseArray patternOfRow = new SparseArray(0);
  private final List<String> patterns = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  void set(int row, String text) {
    char[] pattern = text.toCharArray();
    long packed = 0;
    long unit = 1;
    for (int i = 0, count = 0; i < pattern.length && count < PACKED_DIGITS; i++) {
      if (pattern[i] >= '0' && pattern[i] <= '9') {
        packed += unit * (pattern[i] - '0');
        pattern[i] = '0';
        unit *= 10;
        count++;
      }
    }
    String key = new String(pattern);
    if (numbers.putIfAbsent(key, patterns.size()) == null) {
      patterns.add(key);
    }
    digits.set(row, packed);
    patternOfRow.set(row, Objects.requireNonNull(numbers.get(key)));
  }

  String get(int row) {
    char[] text = patterns.get((int) patternOfRow.get(row)).toCharArray();
    long packed = digits.get(row);
    for (int i = 0; packed > 0; i++) {
      if (text[i] == '0') {
        text[i] = (char) ('0' + packed % 10);
        packed /= 10;
      }
    }
    return new String(text);
  }
}
