package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;

/**
 * One sheet of a workbook.
 *
 * @param doubts says so if another sheet might have been meant
 */
record Worksheet(Path file, Workbook book, Workbook.Sheet sheet, List<String> doubts)
    implements RowSource {
  /** The named sheet, or else the first visible one that has content. */
  static Worksheet open(Path file, @Nullable String wanted) {
    Workbook book = InputFiles.inMemory(file, () -> Workbook.read(file));
    List<String> names = book.sheets().stream().map(Workbook.Sheet::name).toList();
    if (wanted != null) {
      String name =
          Names.find(names, wanted)
              .orElseThrow(
                  () ->
                      new InputException(
                          "%s: there is no sheet %s. Set `layer` to one of: %s."
                              .formatted(file, Names.quote(wanted), Names.list(names))));
      return new Worksheet(file, book, book.sheets().get(names.indexOf(name)), List.of());
    }
    List<Workbook.Sheet> filled =
        book.sheets().stream()
            .filter(
                sheet ->
                    !sheet.isHidden() && new Worksheet(file, book, sheet, List.of()).hasContent())
            .limit(2)
            .toList();
    if (filled.isEmpty()) {
      throw new InputException(file + ": the workbook is empty. Put the table on its first sheet.");
    }
    String doubt =
        "the sheet %s was read, of %s. For another, move it to the front or set `layer`."
            .formatted(Names.quote(filled.get(0).name()), Names.list(names));
    return new Worksheet(file, book, filled.get(0), filled.size() > 1 ? List.of(doubt) : List.of());
  }

  @Override
  public Stream<Cells> all() {
    return Pass.stream(file, () -> SheetRows.open(file, book, sheet.part()));
  }

  private boolean hasContent() {
    try (Stream<Cells> rows = all()) {
      return rows.findAny().isPresent();
    }
  }
}
