package org.outpost.geodata.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;

/**
 * The labelled records that a file, a folder or a pattern stands for.
 *
 * @param passedOver the tables among them that have no labels, and go with no record
 */
public record RecordSearch(List<LabelledRecord> records, List<Path> passedOver) {
  private static final Pattern WILD = Pattern.compile("[*?]");

  /** No benchmark lies deeper, and links may lead in a circle. */
  private static final int DEEPEST = 8;

  /**
   * Searches folders and all that is below them.
   *
   * @param pattern a path from the folder, in which * and ? stand for a part of a name, and ** for
   *     any folders
   */
  public static RecordSearch of(Path folder, String pattern, ReadOptions options) {
    RecordSearch found = new RecordSearch(new ArrayList<>(), new ArrayList<>());
    for (Path path : matches(folder, pattern)) {
      int before = found.records.size();
      found.visit(path, options, 0);
      // Beside a folder's own records, deeper ones are taken for old copies.
      List<LabelledRecord> below = found.records.subList(before, found.records.size());
      Predicate<LabelledRecord> own = one -> one.form() == LabelledRecord.Form.OWN;
      Predicate<LabelledRecord> next =
          one ->
              one.data().endsWith(LabelledRecord.TEST)
                  && path.relativize(one.data()).getNameCount() == 2;
      if (below.stream().anyMatch(own.and(next))) {
        below.removeIf(own.and(next.negate()));
      }
    }
    List<LabelledRecord> records = found.records.stream().distinct().toList();
    Set<Path> used =
        records.stream()
            .flatMap(one -> Stream.concat(one.training().stream(), one.labels().stream()))
            .map(Path::normalize)
            .collect(Collectors.toSet());
    return new RecordSearch(
        records,
        found.passedOver.stream()
            .filter(file -> !used.contains(file.normalize()))
            .distinct()
            .toList());
  }

  private void visit(Path path, ReadOptions options, int depth) {
    boolean folder = Files.isDirectory(path);
    if (folder || depth == 0 || InputFiles.isTable(path)) {
      Optional<LabelledRecord> record = LabelledRecord.at(path, options);
      record.ifPresent(records::add);
      if (record.isEmpty() && folder && depth < DEEPEST) {
        entries(path).forEach(entry -> visit(entry, options, depth + 1));
      } else if (record.isEmpty() && !folder && !LabelledRecord.isTraining(path)) {
        passedOver.add(path);
      }
    }
  }

  private static List<Path> matches(Path folder, String pattern) {
    List<Path> found = List.of(folder);
    if (Files.exists(folder.resolve(pattern))) {
      return List.of(folder.resolve(pattern).normalize());
    }
    for (String part : pattern.replace('\\', '/').split("(?<=.)/|(?<=^/)", -1)) {
      found = found.stream().flatMap(path -> step(path, part, 0)).toList();
    }
    return found.stream().filter(Files::exists).map(Path::normalize).toList();
  }

  private static Stream<Path> step(Path path, String part, int depth) {
    if (part.equals("**")) {
      return Stream.concat(
          Stream.of(path),
          entries(path)
              .filter(one -> depth < DEEPEST && Files.isDirectory(one))
              .flatMap(one -> step(one, part, depth + 1)));
    }
    return WILD.matcher(part).find()
        ? entries(path)
            .filter(one -> Names.glob(part).matcher(String.valueOf(one.getFileName())).matches())
        : Stream.of(path.resolve(part));
  }

  private static Stream<Path> entries(Path folder) {
    return Files.isDirectory(folder)
        ? InputFiles.entries(folder).stream()
            .filter(one -> !String.valueOf(one.getFileName()).startsWith("."))
        : Stream.empty();
  }
}
