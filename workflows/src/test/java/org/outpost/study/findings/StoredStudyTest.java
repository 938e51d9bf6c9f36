package org.outpost.study.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.InputException;
import org.outpost.study.folder.StudyFolder;

/** The sample was written in format 1. Every later release must read it as it is. */
class StoredStudyTest {
  private static final Path SAMPLE = Path.of("src/test/resources/org/outpost/study/format-1");

  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(SAMPLE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(SAMPLE.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  @Test
  void itsRunsGiveTheTablesThatWereWrittenWithThem() throws IOException {
    List<String> tables = List.of("results.csv", "comparisons.csv", "cross.csv");
    for (String table : tables) {
      Files.delete(folder.resolve(table));
    }
    assertThat(StudyResult.gather(StudyFolder.open(folder)).missing()).isZero();
    for (String table : tables) {
      assertThat(folder.resolve(table)).hasSameTextualContentAs(SAMPLE.resolve(table));
    }
  }

  @Test
  void aNewerOrDamagedPlanIsRefused() throws IOException {
    Path plan = folder.resolve(StudyFolder.PLAN);
    String text = Files.readString(plan);
    Files.writeString(plan, text.replace("\"format_version\": 1", "\"format_version\": 99"));
    assertThatThrownBy(() -> StudyFolder.open(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a newer Outpost");
    Files.writeString(plan, text.substring(0, text.length() / 2));
    assertThatThrownBy(() -> StudyFolder.open(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }
}
