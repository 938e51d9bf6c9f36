package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** How some files of readings will be read, as text. */
final class ReadingsSummary {
  private static final int MOST_ROWS = 40;

  private ReadingsSummary() {}

  static String of(JsonNode facts) {
    StringBuilder text = new StringBuilder();
    facts
        .get("files")
        .valueStream()
        .collect(
            Collectors.groupingBy(
                file -> List.of(file.findValuesAsText("name"), file.findValuesAsText("role")),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            alike ->
                text.append(Names.first(1, alike, file -> file.get("path").asText()))
                    .append('\n')
                    .append(table(alike.get(0).get("columns"), "column"))
                    .append('\n'));
    JsonNode data = facts.get("data");
    boolean dated = data.hasNonNull("first_utc");
    text.append(
        "%s times, %s apart as a rule, with %s gap(s)\n"
            .formatted(
                Numbers.count(data.get("times").asLong()),
                Decimals.format(data.get("step").asDouble()) + (dated ? " s" : ""),
                data.get("gaps")));
    TextTable ends = new TextTable();
    Stream.of("first", "last")
        .forEach(
            end ->
                ends.add(
                    end,
                    data.get(end).asText(),
                    dated ? "read as " + data.get(end + "_utc").asText() : "a plain number"));
    return text.append(ends).append('\n').append(table(facts.get("sensors"), "sensor")).toString();
  }

  private static String table(JsonNode rows, String first) {
    List<String> keys =
        rows.get(0)
            .propertyStream()
            .map(Map.Entry::getKey)
            .filter(key -> rows.valueStream().anyMatch(row -> row.hasNonNull(key)))
            .toList();
    TextTable table =
        new TextTable().add(keys.stream().map(key -> key.equals("name") ? first : key).toList());
    rows.valueStream()
        .limit(MOST_ROWS)
        .forEach(
            row ->
                table.add(
                    keys.stream()
                        .map(row::get)
                        .map(
                            cell ->
                                cell.isDouble()
                                    ? Numbers.significant(cell.asDouble(), 6)
                                    : cell.asText("").replaceAll("\\p{Cc}", " "))
                        .toList()));
    return table
        + (rows.size() > MOST_ROWS
            ? "  and %d more, which --json lists\n".formatted(rows.size() - MOST_ROWS)
            : "");
  }
}
