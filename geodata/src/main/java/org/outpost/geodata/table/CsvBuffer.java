package org.outpost.geodata.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.outpost.geodata.text.Decimals;

/**
 * Lines of CSV as UTF-8, for a table of millions of cells. The cells are as {@link Csv#cell} gives
 * them.
 */
public final class CsvBuffer {
  private static final int MILLION = 1_000_000;
  private byte[] bytes = new byte[1 << 10];
  private int size;

  /** Adds text as it is. */
  public void add(String text) {
    add(text.getBytes(StandardCharsets.UTF_8));
  }

  public void add(byte[] text) {
    reserve(text.length);
    System.arraycopy(text, 0, bytes, size, text.length);
    size += text.length;
  }

  /** Adds a character of ASCII. */
  public void add(char c) {
    reserve(1);
    bytes[size++] = (byte) c;
  }

  /** Adds what {@link Decimals#format} gives. A logger's few decimals take a short cut. */
  public void add(double value) {
    long millionths = (long) (Math.abs(value) * MILLION + 0.5);
    if (Math.abs(value) >= MILLION || millionths / (double) MILLION != Math.abs(value)) {
      add(Decimals.format(value));
      return;
    }
    reserve(14);
    int at = size;
    if (value < 0) {
      bytes[at++] = '-';
    }
    int whole = (int) (millionths / MILLION);
    for (int rest = whole; rest > 9; rest /= 10) {
      at++;
    }
    for (int place = at++, rest = whole; rest > 0 || place == at - 1; rest /= 10) {
      bytes[place--] = (byte) ('0' + rest % 10);
    }
    int rest = (int) (millionths % MILLION);
    if (rest > 0) {
      bytes[at++] = '.';
    }
    for (; rest > 0; rest = rest * 10 % MILLION) {
      bytes[at++] = (byte) ('0' + rest * 10 / MILLION);
    }
    size = at;
  }

  /** Writes what it holds, and is then empty. */
  public void moveTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
  }
}
