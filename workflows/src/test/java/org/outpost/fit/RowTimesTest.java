package org.outpost.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.ReadPlan;
import org.outpost.geodata.recording.ReadingsReader;
import org.outpost.geodata.recording.Timeline;
import org.outpost.job.Options;

class RowTimesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          timestamp      | 2024-01-31 13:30:00 / 2024-01-31 13:40:00 | timestamp      | 600
          DateTime       | 2024-01-31T13:30Z / 2024-01-31T13:40Z     | DateTime       | 600
          date time      | 31.01.2024 / 01.02.2024                   | date time      | 86400
          time           | 1 / 3                                     | time           | 2
          date           | 45000 / 45001                             | date           | 86400
          t              | 1 / 3                                     | t              | 2
          sampled        | 31 Jan 2024 / 1 Feb 2024                  | sampled        | 86400
          ''             | 2024-01-31 / 2024-02-01                   | time           | 86400
          date,time      | 2024-01-31,13:30 / 2024-01-31,13:40       | date time      | 600
          date,time      | 20240131,13:30 / 20240131,13:40           | date time      | 600
          date,hour      | 2024-01-31,13:30 / 2024-01-31,13:40       | date hour      | 600
          time,day       | 13:30,2024-01-31 / 13:40,2024-01-31       | day time       | 600
          day,hour       | 2024-01-31,13:30 / 2024-01-31,13:40       | day hour       | 600
          time,timestamp | 1,2024-01-31 / 2,2024-02-01               | timestamp      | 86400
          """)
  void fitAndDetectFindTheSameTimes(String header, String cells, String name, double step)
      throws IOException {
    Path file = table(header, cells + " / " + cells);
    ReadOptions options = ReadOptions.NONE;
    Timeline detected =
        ReadingsReader.of(List.of(file), options, ReadPlan.SOUND)
            .read(1 << 28, () -> {})
            .timeline();
    Times fitted = times(file, "value").orElseThrow();

    assertThat(List.of(fitted.name(), detected.name())).containsOnly(name);
    assertThat(List.of(fitted.values().get(1) - fitted.values().get(0), detected.step()))
        .containsOnly(step);
    assertThat(fitted.dates()).isEqualTo(detected.isDated());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''        | 1 / 2 / 3 / 4                                     | value
          ''        | 0 / 1 / 0 / 1                                     | value
          t         | 11.5 / 11.6 / 12.1 / 12.3                         | value
          t         | a / b / a / b                                     | value
          t         | 1 / 2 / 1 / 2                                     | t
          code      | 1-a-1 / 1-a-2 / 2-a-1 / 2-a-2                     | value
          date      | 2024-01-30 / 2024-01-30 / 2024-01-31 / 2024-01-31 | value
          sampled   | 2024-01-30 / 2024-01-31 / 2024-01-31 / 2024-01-31 | value
          sampled   | 2024-01-30 / NA / 2024-01-30 / 2024-01-31         | value
          date,hour | 2024-01-31,9:00 / 2024-01-31,9:05 / 2024-01-31,9:30 / 2024-01-31,9:30 | value
          """)
  void aSurveyWithReplicatesHasNoTimes(String header, String cells, String response)
      throws IOException {
    assertThat(times(table(header, cells), response)).isEmpty();
  }

  @Test
  void oneRevisitIsEnoughInAColumnThatIsNamedAsATime() throws IOException {
    assertThat(times(table("timestamp,time", ",1 / ,2 / ,1 / ,1"), "value"))
        .contains(new Times("time", false, List.of(1.0, 2.0, 1.0, 1.0)));
  }

  @Test
  void aLayersTimesAreReadAsATablesAre() throws IOException {
    assertThat(times(layer("sampled", "'31/01/1970'", "'01/02/1970'"), "value"))
        .contains(new Times("sampled", true, List.of(30 * 86_400.0, 31 * 86_400.0)));
    assertThat(times(layer("time", "1.234", "2.345"), "value"))
        .contains(new Times("time", false, List.of(1.234, 2.345)));
    assertThatThrownBy(() -> times(layer("date", "'2024-01-31'", "'soon'"), "value"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("feature 2", "'soon' is not a date");
  }

  /** Two rows at each site. */
  private Path table(String header, String cells) throws IOException {
    StringJoiner text = new StringJoiner("\n").add(header + ",site,x,y,value");
    String[] rows = cells.split(" / ", -1);
    for (int i = 0; i < rows.length; i++) {
      text.add(rows[i] + ",s" + i / 2 + "," + i / 2 + ",0," + i);
    }
    return Files.writeString(folder.resolve("pilot.csv"), text.toString());
  }

  private Path layer(String column, String... values) throws IOException {
    StringJoiner text = new StringJoiner(",", "{'type': 'FeatureCollection', 'features': [", "]}");
    for (String value : values) {
      text.add(
          "{'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [5, 50]}, 'properties': {'%s': %s, 'value': 1}}"
              .formatted(column, value));
    }
    return Files.writeString(folder.resolve("pilot.geojson"), text.toString().replace('\'', '"'));
  }

  private record Times(String name, boolean dates, List<Double> values) {}

  private static Optional<Times> times(Path file, String response) {
    FitOptions options =
        FitOptions.of(new Options().add("data", List.of(file)).add("response", List.of(response)));
    PilotData data = new PilotData(options);
    List<PilotRow> rows = new ArrayList<>();
    for (Feature row : data.layer().features()) {
      rows.add(
          new PilotRow(
              data.readings().get(rows.size()), row, Site.at(row.point().x, row.point().y)));
    }
    return RowTimes.read(options.time(), data, rows, List.of(response))
        .map(found -> new Times(found.name(), found.dates(), found.values()));
  }
}
