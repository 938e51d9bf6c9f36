package org.outpost.geodata.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Xml;

/**
 * What the sheets of an .xlsx file share (ECMA-376, part 1, chapter 18).
 *
 * <p>The library fastexcel-reader (0.20.2) cannot replace this reader. It reads on past a wrong
 * checksum or size, has no limit on unpacking or nesting, and makes a row of 12 million cells from
 * the address ZZZZZ2. It throws on a cell with an ISO date, and leaves {@code _x0021_} undecoded.
 * Its zip and XML streams are private, so the guards would take a second pass through this code.
 *
 * @param strings the texts that cells refer to by number
 * @param styles how each cell format shows a number
 * @param from1904 whether days count from 1904, as in old Excel for the Mac
 */
record Workbook(
    List<Sheet> sheets, List<String> strings, List<SerialDates.Style> styles, boolean from1904) {
  /** The limit for each part that is held in memory. */
  private static final int MAX_MEGABYTES = 100;

  /** A sheet of cells, and the part of the archive that holds them. */
  record Sheet(String name, String part, boolean isHidden) {}

  private record Link(String id, String type, String part) {}

  static Workbook read(Path file) {
    try (Archive archive = new Archive(file)) {
      String main =
          part(links(archive, ""), "officeDocument")
              .filter(part -> part.endsWith("workbook.xml"))
              .orElseThrow(
                  () ->
                      new InputException(
                          file
                              + ": this zip archive is not an .xlsx workbook. Unpack it, or save"
                              + " the table as .xlsx or CSV."));
      return read(archive, main);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private static Workbook read(Archive archive, String main) throws IOException {
    List<Link> links = links(archive, main);
    Map<String, String> parts = new HashMap<>();
    links.stream()
        .filter(link -> link.type().endsWith("/worksheet"))
        .forEach(link -> parts.put(link.id(), link.part()));
    List<Sheet> sheets = new ArrayList<>();
    boolean from1904 = false;
    Xml xml = archive.open(main, MAX_MEGABYTES);
    while (xml.nextWithin(0)) {
      if (xml.is("workbookPr")) {
        from1904 |= xml.attribute("date1904").matches("1|true");
      } else if (xml.is("sheet")) {
        String part = parts.remove(xml.attribute("id"));
        if (part != null) {
          sheets.add(
              new Sheet(xml.attribute("name"), part, xml.attribute("state").endsWith("idden")));
        }
      }
    }
    Optional<String> strings = part(links, "sharedStrings").filter(archive::has);
    Optional<String> styles = part(links, "styles");
    return new Workbook(
        sheets,
        strings.isPresent() ? strings(archive.open(strings.get(), MAX_MEGABYTES)) : List.of(),
        styles.isPresent() ? styles(archive.open(styles.get(), MAX_MEGABYTES)) : List.of(),
        from1904);
  }

  /** The parts that a part refers to; the empty name stands for the archive itself. */
  private static List<Link> links(Archive archive, String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Link> links = new ArrayList<>();
    if (part.isEmpty() && !archive.has(list)) {
      return links;
    }
    Xml xml = archive.open(list, MAX_MEGABYTES);
    while (xml.nextWithin(0)) {
      String target = xml.attribute("Target");
      links.add(
          new Link(
              xml.attribute("Id"),
              xml.attribute("Type"),
              target.startsWith("/") ? target.substring(1) : folder + target));
    }
    return links;
  }

  private static Optional<String> part(List<Link> links, String type) {
    return links.stream()
        .filter(link -> link.type().endsWith("/" + type))
        .map(Link::part)
        .findFirst();
  }

  private static List<String> strings(Xml xml) {
    List<String> strings = new ArrayList<>();
    while (xml.nextWithin(0)) {
      if (xml.is("si")) {
        strings.add(xml.richText());
      }
    }
    return strings;
  }

  private static List<SerialDates.Style> styles(Xml xml) {
    Map<Integer, SerialDates.Style> custom = new HashMap<>();
    List<SerialDates.Style> styles = new ArrayList<>();
    while (xml.nextWithin(0)) {
      if (xml.is("numFmt")) {
        custom.put(
            xml.whole(xml.attribute("numFmtId")),
            SerialDates.Style.of(xml.attribute("formatCode")));
      } else if (xml.is("cellXfs")) {
        for (int list = xml.depth(); xml.nextWithin(list); ) {
          if (xml.is("xf")) {
            int id = xml.whole(xml.attribute("numFmtId"));
            styles.add(custom.getOrDefault(id, SerialDates.Style.builtIn(id)));
          }
        }
      }
    }
    return styles;
  }
}
