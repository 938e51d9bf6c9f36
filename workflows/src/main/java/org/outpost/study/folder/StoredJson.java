package org.outpost.study.folder;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.result.Json;

/** Turns the stored records to and from JSON. Fields that a later release adds are passed over. */
final class StoredJson {
  private final ObjectMapper mapper =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  ObjectNode tree(Record value) {
    return mapper.valueToTree(value);
  }

  String format(Record value) {
    return Json.format(tree(value));
  }

  /** A run's file. One that is absent or damaged is work still to be done. */
  <T extends Record> Optional<T> find(Path file, Class<T> type) {
    try {
      return Optional.ofNullable(mapper.readValue(Files.readAllBytes(file), type));
    } catch (NoSuchFileException | JsonProcessingException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The defaults of a release, which are among our resources. */
  StudyDefaults defaults(String release) {
    try (InputStream in = StoredJson.class.getResourceAsStream("defaults-" + release + ".json")) {
      return mapper.readValue(in, StudyDefaults.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Plan plan(Path file) {
    try {
      JsonNode tree = mapper.readTree(Files.readAllBytes(file));
      int version = tree.path("format_version").asInt();
      if (version > Plan.FORMAT_VERSION) {
        throw new InputException(
            "%s: a newer Outpost wrote this study, in format %d, and this one reads up to %d. Upgrade, or choose another --out."
                .formatted(file, version, Plan.FORMAT_VERSION));
      }
      if (version < 1) {
        throw damaged(file);
      }
      return mapper.treeToValue(tree, Plan.class);
    } catch (JsonProcessingException e) {
      throw damaged(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static InputException damaged(Path file) {
    return new InputException(
        file
            + ": this file is damaged, or is not Outpost's. Move it away and run the study again"
            + " with --overwrite; finished runs are kept.");
  }

  private static InputException unreadable(Path file, IOException e) {
    return new InputException(file + ": this file cannot be read (" + e + ")", e);
  }
}
