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
  /** The named sheet, or else each visible one that has content. */
  static List<Worksheet> open(Path file, @Nullable String wanted) {
    Workbook book = InputFiles.inMemory(file, () -> Workbook.read(file));
    List<String> names = book.sheets().stream().map(Workbook.Sheet::name).toList();
    if (wanted != null) {
      String name =
          Names.find(names, wanted)
              .orElseThrow(
                  () ->
                      new InputException(
                          "%s: there is no sheet %s. Set `layer`, or --sheet for readings, to one of: %s."
                              .formatted(file, Names.quote(wanted), Names.list(names))));
      return List.of(new Worksheet(file, book, book.sheets().get(names.indexOf(name)), List.of()));
    }
    List<Workbook.Sheet> filled =
        book.sheets().stream()
            .filter(
                sheet ->
                    !sheet.isHidden() && new Worksheet(file, book, sheet, List.of()).hasContent())
            .toList();
    if (filled.isEmpty()) {
      throw new InputException(file + ": the workbook is empty. Put the table on its first sheet.");
    }
    return filled.stream()
        .map(
            sheet ->
                new Worksheet(
                    file,
                    book,
                    sheet,
                    filled.size() == 1
                        ? List.of()
                        : List.of(
                            "the sheet %s was read, of %s. For another, set `layer`, or --sheet for readings."
                                .formatted(Names.quote(sheet.name()), Names.list(names)))))
        .toList();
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
