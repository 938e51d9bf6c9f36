package org.outpost.study.grid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outpost.document.KeyPaths;
import org.outpost.document.Node;

/** A base experiment, and the changes that make each cell of it. */
record CellGrid(Node base, Map<String, Node> set, List<VariedKey> factors) {
  /** The one varied key that is the study's own: a design to score, in place of a search. */
  static final String SITES = "sites";

  CellGrid {
    for (VariedKey factor : factors) {
      Node fixed = set.get(factor.key());
      if (fixed != null) {
        throw fixed.error(
            factor.key(),
            "this key is both set and varied. Remove one, or replace its values with --set 'vary.%s=[...]'."
                .formatted(factor.key()));
      }
    }
  }

  /** The number of cells, which may be too many to list. */
  BigInteger size() {
    return factors.stream()
        .map(factor -> BigInteger.valueOf(factor.values().size()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Each cell's labels by key. The last key changes fastest. */
  List<Map<String, String>> cells() {
    List<Map<String, String>> cells = List.of(Map.of());
    for (VariedKey factor : factors) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> cell : cells) {
        for (String label : factor.values().keySet()) {
          Map<String, String> labels = new LinkedHashMap<>(cell);
          labels.put(factor.key(), label);
          longer.add(labels);
        }
      }
      cells = longer;
    }
    return cells;
  }

  /** A cell's experiment. No change is undone by a varied key above it. */
  Node.Mapping document(Map<String, String> labels) {
    Node document = withSet(base, false);
    for (VariedKey factor :
        factors.stream().sorted(Comparator.comparing(f -> f.key().length())).toList()) {
      document = KeyPaths.replace(document, factor.key(), factor.value(labels));
    }
    return Node.Mapping.of(withSet(document, true));
  }

  private Node withSet(Node document, boolean belowVaried) {
    Node changed = document;
    for (Map.Entry<String, Node> entry : set.entrySet()) {
      if (belowVaried == factors.stream().anyMatch(f -> entry.getKey().startsWith(f.key() + "."))) {
        changed = KeyPaths.replace(changed, entry.getKey(), entry.getValue());
      }
    }
    return changed;
  }
}
