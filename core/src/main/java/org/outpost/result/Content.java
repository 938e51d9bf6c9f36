package org.outpost.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes one file's content. */
@FunctionalInterface
public interface Content {
  void writeTo(OutputStream out) throws IOException;

  /** This text, in UTF-8. */
  static Content of(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Some texts by their files' names, in a map that may be changed. */
  static Map<String, Content> of(Map<String, String> texts) {
    Map<String, Content> contents = new LinkedHashMap<>();
    texts.forEach((name, text) -> contents.put(name, of(text)));
    return contents;
  }
}
