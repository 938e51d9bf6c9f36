package org.outpost.geodata.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void decodes(String charset, boolean mark) throws IOException {
    String text = "site,cost\r\nMühle,3 €\r\n";
    byte[] bytes = ((mark ? "\uFEFF" : "") + text).getBytes(charset);
    assertThat(TextFiles.read(Files.write(folder.resolve("a.csv"), bytes))).isEqualTo(text);
  }

  @Test
  void namesWhatIsWrongWithTheFile() {
    Path file = folder.resolve("a.csv");
    assertRefused(() -> TextFiles.read(file), "a.csv", "no such file");
    assertRefused(() -> TextFiles.read(folder), "folder");
    assertRefused(() -> TextFiles.read(Files.writeString(file, "")), "a.csv", "empty");
    assertRefused(() -> TextFiles.read(Files.writeString(file, "\uFEFF \n")), "empty");
    assertRefused(() -> TextFiles.read(Files.writeString(file, "PK\3\4\0\0")), "workbook");
    assertRefused(
        () -> TextFiles.read(Files.write(file, new byte[] {-1, -2, 65, 0, 66})), "cut off");
  }
}
