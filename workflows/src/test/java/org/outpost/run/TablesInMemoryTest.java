package org.outpost.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.InputException;

class TablesInMemoryTest {
  private final Run run =
      Run.parse("detector: {type: quality-control, tests: [range], limits: {all: {max: 5}}}");

  private static Table table(Object... values) {
    LocalDateTime start = LocalDateTime.of(2024, 3, 1, 0, 0);
    return Table.of(
        "weir",
        List.of("time", "level"),
        IntStream.range(0, values.length)
            .mapToObj(i -> Arrays.asList(start.plusHours(i), values[i]))
            .toList());
  }

  @Test
  void numbersAndGapsComeBackAsTheyWentIn() {
    Result result = run.detect(table(0.1 + 0.2, 1.234, null, 9, Double.NaN, 1e-12f, 2L));
    assertThat(result.table("flags.csv").numbers("level"))
        .containsExactly(0, 0, Double.NaN, 1, Double.NaN, 0, 0);
    assertThat(result.table("cleaned.csv").numbers("level"))
        .startsWith(0.1 + 0.2, 1.234)
        .endsWith(1e-12, 2);
    assertThat(result.table("flags.csv").columns()).containsExactly("time", "level");
    assertThat(result.number("data.step")).hasValue(3600);
    assertThatThrownBy(() -> result.number("data.first"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> result.table("sites.csv")).hasMessageContaining("'flags.csv'");
  }

  @Test
  void badInputIsRefusedWithItsPlace() {
    assertRefused(
        () -> run.detect(table(1, 2, Double.POSITIVE_INFINITY)), "weir.csv:4, column 'level'");
    assertRefused(
        () -> Table.of("a", List.of("x", "y"), List.of(List.of(1))), "a:2: the row has 1 cells");
    assertRefused(() -> Table.of("a/b", List.of("x"), List.of()), "no folder");
    assertRefused(
        () -> run.detect(table(1, 2), Option.of("lables", "a*")), "Did you mean 'labels'?");
    assertRefused(() -> run.detect(table(1, 2), Option.of("labels")), "give it a value");
    assertRefused(() -> run.detect(table(1, 2), Option.of("labels", "a", "b")), "give one value");
    assertRefused(() -> run.fit(table(1, 2), Option.of("log", "yes")), "this is a switch");
  }

  @Test
  void aResultIsNotWrittenOverItsInput(@TempDir Path folder) throws IOException {
    Path data = Files.writeString(folder.resolve("cleaned.csv"), "time,a\n1,1\n2,2\n");
    assertRefused(() -> run.detect(Table.file(data)).write(folder), "this run reads this file");
  }

  private static void assertRefused(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(words);
  }
}
