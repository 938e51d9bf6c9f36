package org.outpost.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final List<String> NAMES = List.of("result.json", "sites.csv", "report.html");

  @TempDir Path folder;

  private List<String> listing(Path place) {
    return Stream.of(place.toFile().list()).sorted().toList();
  }

  private void writeOld() {
    OutputFolder.at(folder, NAMES, false)
        .write(Map.of("result.json", "old", "sites.csv", "old", "report.html", "old"));
  }

  @Test
  void aKilledRunsStagedFilesGoAndALiveRunsStay() throws IOException {
    Files.writeString(folder.resolve(".flags.csv.3fa9.part"), "half");
    Files.writeString(folder.resolve(".notes.part"), "the user's");
    try (StagedFile live = StagedFile.create(folder.resolve("sites.csv"))) {
      OutputFolder.at(folder, NAMES, false);
      assertThat(listing(folder))
          .containsExactly(".notes.part", live.path().getFileName().toString());
    }

    Path killed = Files.createDirectory(folder.resolve("run"));
    Files.writeString(killed.resolve(".flags.csv.3fa9.part"), "half");
    assertThat(OutputFolder.fresh(folder, "run", NAMES).path()).hasFileName("run-2");
    assertThat(killed).isEmptyDirectory();
  }

  @Test
  void aFailureWhileWritingLeavesTheOldResultWhole() {
    writeOld();
    Map<String, Content> files = Content.of(Map.of("sites.csv", "new"));
    files.put(
        "result.json",
        out -> {
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> OutputFolder.at(folder, NAMES, true).writeAll(files))
        .isInstanceOf(OutputException.class);
    assertThat(listing(folder))
        .containsExactlyInAnyOrderElementsOf(NAMES)
        .allSatisfy(name -> assertThat(folder.resolve(name)).hasContent("old"));
  }

  /** A renaming that fails stands for a kill at that moment. */
  @Test
  void noOldFileIsLeftOnceTheFirstNewOneHasItsName() throws IOException {
    writeOld();
    try (Replacement replacement = new Replacement()) {
      replacement.stage(folder.resolve("sites.csv"), Content.of("new"));
      replacement.stage(folder.resolve("result.json"), Content.of("newer"));
      Files.delete(folder.resolve(listing(folder).get(0)));
      assertThatThrownBy(() -> replacement.commit(NAMES.stream().map(folder::resolve).toList()))
          .isInstanceOf(IOException.class);
    }
    OutputFolder.at(folder, NAMES, true);
    assertThat(listing(folder)).containsExactly("sites.csv");
    assertThat(folder.resolve("sites.csv")).hasContent("new");
  }
}
