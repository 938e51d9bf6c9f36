package org.outpost.geodata.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
public final class Nearest {
  private static final int LONGEST = 100;

  private static final double SLIP = 0.35;

  private Nearest() {}

  /** A sentence or two that give the nearest valid name, and then all of them. */
  public static String advice(String given, Collection<String> names) {
    String typed = plain(given.substring(0, Math.min(LONGEST, given.length())));
    String all = "Choose from: " + String.join(", ", names) + ".";
    return names.stream()
        .min(Comparator.comparingDouble(name -> distance(typed, plain(name))))
        .map(name -> names.size() == 1 ? all : "Did you mean '" + name + "'? " + all)
        .orElse("There is none to choose from.");
  }

  /** The name that the given one is a slip of, if any is that near. */
  public static Optional<String> slipOf(String given, Collection<String> names) {
    String typed = plain(given.substring(0, Math.min(LONGEST, given.length())));
    return names.stream()
        .min(Comparator.comparingDouble(name -> distance(typed, plain(name))))
        .filter(name -> distance(typed, plain(name)) <= SLIP);
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** Edits per letter; a name that the other contains counts as twice as near. */
  private static double distance(String a, String b) {
    double share = (double) edits(a, b) / Math.max(1, Math.max(a.length(), b.length()));
    return a.contains(b) || b.contains(a) ? share / 2 : share;
  }

  /** Insertions, deletions, substitutions and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitution, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
