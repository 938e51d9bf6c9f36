package org.outpost.study.findings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.table.Csv;
import org.outpost.result.Json;

/** A table that is written both as CSV and as JSON. */
final class Sheet {
  private final List<String> header;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  /** A table whose columns are some labels, and then some figures. */
  Sheet(Collection<String> labels, String... figures) {
    header = Stream.concat(labels.stream(), Stream.of(figures)).toList();
  }

  /** Adds a row. Figures that are left off are empty. */
  void add(List<String> labels, @Nullable Object... figures) {
    List<@Nullable Object> row = new ArrayList<>(labels);
    Collections.addAll(row, figures);
    while (row.size() < header.size()) {
      row.add(null);
    }
    rows.add(row);
  }

  String csv() {
    return Csv.format(header, rows);
  }

  /** An object for each row. */
  ArrayNode json() {
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    for (List<@Nullable Object> row : rows) {
      ObjectNode object = json.addObject();
      for (int column = 0; column < header.size(); column++) {
        object.set(header.get(column), Json.of(row.get(column)));
      }
    }
    return json;
  }
}
