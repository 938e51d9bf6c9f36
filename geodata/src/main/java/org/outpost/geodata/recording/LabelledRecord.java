package org.outpost.geodata.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.FileNames;

/**
 * A labelled record as it lies on disk: in Outpost's own layout, or in that of a public benchmark,
 * with the benchmark's own split into training and test.
 *
 * @param name what tables call it
 * @param data the readings to check
 * @param labels the file of labels, if they are not among the readings
 */
public record LabelledRecord(
    String name,
    Form form,
    Path data,
    Optional<Path> training,
    Optional<Path> labels,
    Optional<Path> sites) {
  /** The file that makes a folder a record. */
  static final String TEST = "test.csv";

  private static final Pattern TSB_NAME = Pattern.compile(".*_tr_(\\d{1,9})_1st_\\d++\\.csv");
  private static final String WINDOWS = "labels/combined_windows.json";

  /** NAB scores nothing in the first 15 % of a file, or of its first 5,000 rows. */
  private static final double PROBATION = 0.15;

  private static final int LONGEST_PROBATION = 750;
  private static final int SKAB_TRAINING = 400;

  /** Whose layout it has. */
  public enum Form {
    OWN(null),
    TSB_AD("Label"),
    TIME_EVAL("is_anomaly"),
    NAB(null),
    SKAB("anomaly"),
    SMD(null);

    private final @Nullable String labels;

    Form(@Nullable String labels) {
      this.labels = labels;
    }
  }

  /**
   * The record that a folder or a file is, if it is one.
   *
   * @param options the user's, whose pattern of labels tells Outpost's own layout
   */
  public static Optional<LabelledRecord> at(Path path, ReadOptions options) {
    if (Files.isDirectory(path)) {
      return file(path.resolve(TEST)).map(test -> inFolder(test, options));
    }
    String file = String.valueOf(path.getFileName());
    String stem = FileNames.stem(path);
    String both = folderOf(path) + "/" + stem;
    if (file.equals(TEST)) {
      return Optional.of(inFolder(path, options));
    }
    if (folderOf(path).equals("test") && above(path, 2, "test_label/" + file).isPresent()) {
      return Optional.of(
          new LabelledRecord(
              stem,
              Form.SMD,
              path,
              above(path, 2, "train/" + file),
              above(path, 2, "test_label/" + file),
              Optional.empty()));
    }
    Optional<Path> windows =
        above(path, 3, WINDOWS).filter(json -> LabelFiles.hasWindows(json, path));
    if (windows.isPresent()) {
      return Optional.of(
          new LabelledRecord(both, Form.NAB, path, Optional.empty(), windows, Optional.empty()));
    }
    if (TSB_NAME.matcher(file).matches()) {
      return Optional.of(alone(stem, Form.TSB_AD, path, Optional.empty()));
    }
    List<String> header = isTraining(path) ? List.of() : header(path);
    if (isTimeEval(header)) {
      return Optional.of(
          alone(
              both.replaceFirst("\\.test$", ""),
              Form.TIME_EVAL,
              path,
              file(path.resolveSibling(file.replaceFirst("\\.test\\.csv$", ".train.csv")))
                  .filter(other -> !other.equals(path))));
    }
    if (header.containsAll(List.of("datetime", "anomaly", "changepoint"))) {
      return Optional.of(alone(both, Form.SKAB, path, Optional.empty()));
    }
    return Optional.of(alone(stem, Form.OWN, path, Optional.empty()))
        .filter(any -> hasLabels(header, options));
  }

  /** Whether a file's name says that it goes with a record, and is none. */
  static boolean isTraining(Path file) {
    return String.valueOf(file.getFileName()).matches("(.*\\.)?train(_(no_)?anomaly)?\\.csv");
  }

  /**
   * The user's options, with what the layout settles. A benchmark's every row and every number
   * count.
   */
  public ReadOptions options(ReadOptions given) {
    return form == Form.OWN
        ? given
        : new ReadOptions(
            form.labels,
            Stream.concat(
                    given.ignored().stream(),
                    Stream.of("changepoint").filter(any -> form == Form.SKAB))
                .toList(),
            given.missing().isEmpty() ? List.of("none") : given.missing(),
            given.dateOrder(),
            null,
            given.selection(),
            Objects.requireNonNullElse(given.repeats(), RepeatedTimes.KEEP),
            given.zone());
  }

  /** Reads a record in a benchmark's layout. */
  public RecordPair read(ReadOptions given, long memory) {
    ReadOptions options = options(given);
    RecordPair read =
        RecordPair.read(
            reader(data, options),
            training.map(file -> reader(file, options)),
            memory,
            rows -> () -> {});
    Recording all = read.data();
    labels.ifPresent(file -> LabelFiles.label(all, file));
    int first =
        switch (form) {
          case TSB_AD ->
              Integer.parseInt(
                  TSB_NAME.matcher(String.valueOf(data.getFileName())).replaceFirst("$1"));
          case NAB -> Math.min(LONGEST_PROBATION, (int) (PROBATION * all.timeline().times()));
          case SKAB -> SKAB_TRAINING;
          case OWN, TIME_EVAL, SMD -> 0;
        };
    if (first >= all.timeline().times()) {
      throw new InputException(
          "%s: its first %d rows are for training, and it has only %d. Copy the file again."
              .formatted(data, first, all.timeline().times()));
    }
    Optional<Recording> early = first > 1 ? Optional.of(all.first(first)) : Optional.empty();
    // TSB-AD alone scores its training rows too.
    int unscored = form == Form.TSB_AD ? 0 : early.map(one -> one.timeline().slots()).orElse(0);
    all.tracks().values().forEach(track -> track.labels().known().clear(0, unscored));
    return new RecordPair(all, read.training().or(() -> early), true, read.warnings());
  }

  private ReadingsReader reader(Path file, ReadOptions options) {
    boolean timed = form != Form.TSB_AD && form != Form.SMD;
    return new ReadingsReader(
        form == Form.SMD
            ? List.of(TableFile.openHeadless(file))
            : ReadingsReader.open(List.of(file), options),
        options,
        new ReadPlan(
            true,
            Set.of(),
            Optional.empty(),
            table -> table.columns().subList(0, timed ? 1 : 0),
            true));
  }

  /** Outpost's own layout, or GutenTAG's. */
  private static LabelledRecord inFolder(Path test, ReadOptions options) {
    Optional<Path> clean = file(test.resolveSibling("train_no_anomaly.csv"));
    List<String> header = header(test);
    return new LabelledRecord(
        folderOf(test),
        isTimeEval(header) && (clean.isPresent() || !hasLabels(header, options))
            ? Form.TIME_EVAL
            : Form.OWN,
        test,
        file(test.resolveSibling("train.csv")).or(() -> clean),
        Optional.empty(),
        file(test.resolveSibling("sites.csv")));
  }

  private static LabelledRecord alone(String name, Form form, Path data, Optional<Path> training) {
    return new LabelledRecord(name, form, data, training, Optional.empty(), Optional.empty());
  }

  private static boolean isTimeEval(List<String> header) {
    return header.size() > 2
        && header.get(0).equals("timestamp")
        && header.get(header.size() - 1).equals("is_anomaly");
  }

  private static boolean hasLabels(List<String> header, ReadOptions options) {
    return header.stream().anyMatch(name -> options.isLabel(new Column(name, 0)));
  }

  /**
   * A file that cannot be read has none here. It is refused when it is run, or named as left out.
   */
  private static List<String> header(Path file) {
    try {
      return TableFile.open(file).columns().stream().map(Column::name).toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  /** The name of the folder that holds a file. */
  static String folderOf(Path file) {
    return String.valueOf(file.toAbsolutePath().resolve("..").normalize().getFileName());
  }

  /** A file that is named from so many levels above a path. */
  private static Optional<Path> above(Path path, int levels, String name) {
    return file(path.resolve("../".repeat(levels) + name).normalize());
  }

  private static Optional<Path> file(Path path) {
    return Optional.of(path).filter(Files::isRegularFile);
  }
}
