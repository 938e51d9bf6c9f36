package org.outpost.cli.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.geodata.text.TextFiles;
import org.outpost.result.Provenance;

/** Reads the files of a result's folder. */
record StoredFiles(Path folder) {

  boolean has(String name) {
    return Files.isRegularFile(folder.resolve(name));
  }

  Optional<String> text(String name) {
    return has(name) ? Optional.of(TextFiles.read(folder.resolve(name))) : Optional.empty();
  }

  /**
   * A JSON file, if it is there.
   *
   * @param version the newest {@code format_version} that this release reads
   * @throws InputException if it is damaged, or from a later release
   */
  Optional<JsonNode> json(String name, int version) {
    return text(name).map(text -> checked(name, parse(name, text), version));
  }

  /** Refuses a file that lacks a value at any of these JSON pointers. */
  void require(String name, JsonNode json, String... pointers) {
    for (String pointer : pointers) {
      if (json.at(pointer).isMissingNode() || json.at(pointer).isNull()) {
        throw damaged(name, "it lacks " + pointer.substring(1));
      }
    }
  }

  InputException damaged(String name, String reason) {
    return new InputException(
        "%s: this file is not as Outpost wrote it (%s). Restore it, or repeat the run."
            .formatted(folder.resolve(name), reason));
  }

  private JsonNode parse(String name, String text) {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(text);
    } catch (JsonProcessingException e) {
      throw damaged(name, "it is cut off, or not JSON");
    }
  }

  private JsonNode checked(String name, JsonNode json, int version) {
    if (!json.path("format_version").isInt()) {
      throw damaged(name, "it has no format_version");
    }
    int found = json.path("format_version").asInt();
    if (found > version) {
      throw new InputException(
          "%s: this is format %d, and Outpost %s reads up to format %d. Use a later Outpost."
              .formatted(folder.resolve(name), found, Provenance.version(), version));
    }
    return json;
  }
}
