package org.outpost.geodata.table;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/**
 * Results from the Water Quality Portal, with the columns of WQX 2.2 or 3.0.
 *
 * @param places the index of each field that the file has
 */
record WaterQualityPortal(Cells header, Map<Field, Integer> places) implements Dialect {
  private static final Pattern BELOW =
      Pattern.compile("(?i).*(not detected|below|non-?detect|not quantified).*");
  private static final Pattern ABOVE = Pattern.compile("(?i).*above.*");

  /** Blanks, spikes and standards say nothing of the water. A replicate does. */
  private static final Pattern CONTROL =
      Pattern.compile("(?i)Quality Control(?!.*(Replicate|Duplicate|Split)).*");

  /** The headings by their letters alone, since R writes a point for a slash. */
  enum Field {
    ID("monitoringlocationidentifier|locationidentifier"),
    VALUE("resultmeasurevalue|resultmeasure"),
    DATE("activitystartdate"),
    TIME("activitystarttimetime|activitystarttime"),
    ZONE("activitystarttimetimezonecode|activitystarttimezone"),
    VARIABLE("characteristicname|resultcharacteristic"),
    UNIT("resultmeasuremeasureunitcode|resultmeasureunit"),
    SPECIATION("methodspeciationname|resultmethodspeciation"),
    MEDIUM("activitymedianame|activitymedia"),
    STATISTIC("statisticalbasecode|resultstatisticalbase"),
    FRACTION("resultsamplefractiontext|resultsamplefraction"),
    CONDITION("resultdetectionconditiontext|resultresultdetectioncondition"),
    LIMIT("detectionquantitationlimitmeasuremeasurevalue|detectionlimitmeasurea"),
    LIMIT_UNIT("detectionquantitationlimitmeasuremeasureunitcode|detectionlimitmeasureunita"),
    QUALIFIER("measurequalifiercode|resultmeasurequalifiercode"),
    STATUS("resultstatusidentifier|resultmeasurestatusidentifier"),
    ACTIVITY("activitytypecode");

    private final String headings;

    Field(String headings) {
      this.headings = headings;
    }
  }

  static Optional<Dialect> of(Cells header) {
    Map<Field, Integer> places = new EnumMap<>(Field.class);
    for (int index = 0; index < Math.min(header.width(), 1000); index++) {
      String letters = Names.letters(header.get(index));
      for (Field field : Field.values()) {
        if (("|" + field.headings + "|").contains("|" + letters + "|")) {
          places.putIfAbsent(field, index);
        }
      }
    }
    return places.containsKey(Field.ID) && places.containsKey(Field.VALUE)
        ? Optional.of(new WaterQualityPortal(header, places))
        : Optional.empty();
  }

  @Override
  public Optional<String> description() {
    return Optional.of(
        "Water Quality Portal results, without blanks and rejected ones, and with a non-detect as"
            + " below its limit");
  }

  @Override
  public Stream<Cells> tidy(Stream<Cells> rows) {
    return rows.filter(
            row ->
                !CONTROL.matcher(cell(row, Field.ACTIVITY)).matches()
                    && !cell(row, Field.STATUS).equalsIgnoreCase("Rejected")
                    && !qualifiers(row).contains("R"))
        .map(row -> row.map((index, cell) -> tidy(row, index, cell)));
  }

  @Override
  public Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    places.forEach(
        (field, index) -> {
          if (field.compareTo(Field.FRACTION) <= 0) {
            names.put(field.name().toLowerCase(Locale.ROOT), header.get(index));
          }
        });
    if (!names.containsKey("time") && names.containsKey("date")) {
      names.put("time", names.remove("date"));
    }
    return names;
  }

  private String tidy(Cells row, int index, String cell) {
    boolean empty = MissingCodes.isUsual(cell);
    if (is(Field.TIME, index) && empty) {
      return "00:00:00";
    }
    if (is(Field.UNIT, index) && empty) {
      return cell(row, Field.LIMIT_UNIT);
    }
    if (!is(Field.VALUE, index) || cell.startsWith("<") || cell.startsWith(">")) {
      return cell;
    }
    boolean number = Decimals.parse(cell.replace(',', '.')).isPresent();
    String condition = cell(row, Field.CONDITION) + (number ? "" : " " + cell);
    boolean below =
        BELOW.matcher(condition).matches() || cell.equals("ND") || qualifiers(row).contains("U");
    String unit = cell(row, Field.UNIT);
    String limitUnit = cell(row, Field.LIMIT_UNIT);
    // A limit in another unit than the result's keeps that unit, and so is no number.
    String limit =
        (cell(row, Field.LIMIT)
                + (unit.isEmpty() || Names.letters(unit).equals(Names.letters(limitUnit))
                    ? ""
                    : " " + limitUnit))
            .strip();
    String bound = number && (limit.isEmpty() || !cell.matches("0*[.,]?0*")) ? cell : limit;
    if (below || ABOVE.matcher(condition).matches()) {
      // Without a limit the cell is no number, and is refused where it is used.
      return bound.isEmpty() ? "Not Detected" : (below ? "<" : ">") + bound;
    }
    return cell;
  }

  private boolean is(Field field, int index) {
    return places.getOrDefault(field, -1) == index;
  }

  private List<String> qualifiers(Cells row) {
    return List.of(cell(row, Field.QUALIFIER).split("[;, ]+", -1));
  }

  private String cell(Cells row, Field field) {
    Integer index = places.get(field);
    return index == null || MissingCodes.isUsual(row.get(index)) ? "" : row.get(index);
  }
}
