package org.outpost.geodata.layer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandMadeFilesTest {
  @TempDir Path folder;

  @Test
  void aStrayByteDoesNotGarbleTheRestOfTheText() throws IOException {
    byte[] bytes = "x,y,name\n1,2,Mühle\n3,4,Caf?\n".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;

    assertThat(read("a.csv", bytes).features())
        .extracting(feature -> feature.attributes().get("name"))
        .containsExactly("Mühle", "Café");
  }

  @Test
  void aGuessedEncodingIsReported() throws IOException {
    String text = "x,y,name\n1,2,Волга\n";
    String json = "{\"type\":\"Point\",\"coordinates\":[1,2],\"name\":\"表\"}";

    assertThat(read("a.csv", text.getBytes(UTF_8)).warnings()).isEmpty();
    assertThat(read("a.csv", text.getBytes(Charset.forName("windows-1251"))).warnings())
        .singleElement()
        .asString()
        .contains("a.csv", "UTF-8");
    // The second byte of this character is a backslash.
    assertRefused(() -> read("a.json", json.getBytes(Charset.forName("Shift_JIS"))), "not UTF-8");
  }

  @Test
  void aRowOfTotalsIsReported() throws IOException {
    assertThat(read("a.csv", "id,x,y\na,1,2\nb,3,4\nTotal,4,6\n".getBytes(UTF_8)).warnings())
        .singleElement()
        .asString()
        .contains("totals");
  }

  private Layer read(String name, byte[] bytes) throws IOException {
    return Layers.read(Files.write(folder.resolve(name), bytes), null, null);
  }
}
