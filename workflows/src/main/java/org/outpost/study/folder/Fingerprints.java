package org.outpost.study.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outpost.document.KeyPaths;
import org.outpost.plugin.Hashes;
import org.outpost.result.Json;

/** Hashes of inputs, and what lies between two that differ. */
public final class Fingerprints {
  /** Begins the text that stands for a file's content among a cell's inputs. */
  public static final String FILE = "sha256:";

  private Fingerprints() {}

  /** The SHA-256 of a tree. */
  public static String of(JsonNode tree) {
    return Hashes.ofText(tree.toString());
  }

  /** The SHA-256 of some texts. */
  public static String of(List<String> texts) {
    return of(Json.of(texts));
  }

  /** Each difference between two cells' inputs, in words. */
  static List<String> changes(String path, JsonNode before, JsonNode now) {
    if (before.isObject() && now.isObject() && before.path("type").equals(now.path("type"))) {
      return Stream.concat(before.propertyStream(), now.propertyStream())
          .map(Map.Entry::getKey)
          .distinct()
          .flatMap(
              key -> changes(KeyPaths.join(path, key), before.path(key), now.path(key)).stream())
          .toList();
    }
    // As text, since a number that is read back may be of another width.
    if (before.toString().equals(now.toString())) {
      return List.of();
    }
    if (before.asText().startsWith(FILE) || now.asText().startsWith(FILE)) {
      return List.of("the file of " + path);
    }
    return List.of(
        before.isValueNode() && now.isValueNode()
            ? "%s, from %s to %s".formatted(path, before, now)
            : path);
  }
}
