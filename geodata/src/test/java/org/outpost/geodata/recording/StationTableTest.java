package org.outpost.geodata.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.geodata.layer.Layers;

class StationTableTest {
  @TempDir Path folder;

  private StationTable table(String text, boolean complete, String... names) {
    return StationTable.of(
        Layers.read(new Logbook(folder).write("stations.csv", text), null, null),
        List.of(names),
        complete);
  }

  private static Map<String, String> ids(Map<String, StationTable.Station> matched) {
    return matched.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().id()));
  }

  @Test
  void theIdsComeFromTheColumnThatTheReadingsUse() {
    String text = "id,name,x,y\n1,weir,0,0\n2,ford,1,1\n";
    assertThat(table(text, true).ids()).containsExactly("1", "2");
    assertThat(table(text, true, "Ford", "weir").ids()).containsExactly("weir", "ford");
    assertThat(table(text, true, "sensor_2").ids()).containsExactly("1", "2");
  }

  @Test
  void aWordMayBeAddedOnlyWhereNothingElseMatchesOrEveryNameMust() {
    StationTable table = table("id,x,y\n007,0,0\nNorth,1,1\n", true);
    assertThat(ids(table.match(List.of("X7", "North Bay"), false))).isEqualTo(Map.of("X7", "007"));
    assertThat(ids(table.match(List.of("X7", "North Bay"), true)))
        .isEqualTo(Map.of("X7", "007", "North Bay", "North"));
    assertThat(ids(table.match(List.of("temp_North"), false)))
        .isEqualTo(Map.of("temp_North", "North"));
    assertThat(ids(table.match(List.of("north", "North"), true)))
        .isEqualTo(Map.of("North", "North"));
  }

  @Test
  void aStationMayHaveSeveralRowsButOnlyOnePlace() {
    assertThat(table("id,x,y\na,0,0\na,0,0\n,2,2\n", false).ids()).containsExactly("a");
    assertRefused(
        () -> table("id,x,y\na,0,0\n,2,2\n", true), "stations.csv:3", "the id is missing");
    assertRefused(() -> table("id,x,y\na,0,0\na,0,1\n", true), "stations.csv:3", "another place");
    assertRefused(() -> table("x,y\n0,0\n", true), "add a column 'id'");
  }
}
