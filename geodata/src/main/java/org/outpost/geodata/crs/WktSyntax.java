package org.outpost.geodata.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parses the brackets that WKT 1 (OGC 01-009) and WKT 2 (OGC 18-010) share. */
final class WktSyntax {
  private static final int MAX_DEPTH = 20;

  private final String text;
  private int at;

  private WktSyntax(String text) {
    this.text = text;
  }

  /** Reads the first node. ESRI may put a vertical system after it, which does not matter here. */
  static WktNode parse(String text) {
    WktSyntax syntax = new WktSyntax(text);
    return syntax.node(syntax.word(), 0);
  }

  private WktNode node(String keyword, int depth) {
    if (depth > MAX_DEPTH || !take("[(")) {
      throw broken();
    }
    List<String> values = new ArrayList<>();
    List<WktNode> children = new ArrayList<>();
    do {
      String value = peek() == '"' ? quoted() : word();
      if (peek() == '[' || peek() == '(') {
        children.add(node(value, depth + 1));
      } else {
        values.add(value);
      }
    } while (take(","));
    if (!take("])")) {
      throw broken();
    }
    return new WktNode(
        keyword.toUpperCase(Locale.ROOT), List.copyOf(values), List.copyOf(children));
  }

  /** A quote inside a name is doubled. */
  private String quoted() {
    int start = at + 1;
    while (text.startsWith("\"", at)) {
      int close = text.indexOf('"', at + 1);
      at = close < 0 ? text.length() : close + 1;
    }
    if (at == text.length()) {
      throw broken();
    }
    return text.substring(start, at - 1).replace("\"\"", "\"");
  }

  private String word() {
    int start = at;
    while (at < text.length() && "[](),\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at).strip();
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    if (at == text.length()) {
      throw broken();
    }
    return text.charAt(at);
  }

  private boolean take(String choices) {
    boolean found = choices.indexOf(peek()) >= 0;
    if (found) {
      at++;
    }
    return found;
  }

  private RuntimeException broken() {
    return WktNode.invalid(
        at == text.length() ? "is cut off" : "is damaged at character " + (at + 1));
  }
}
