package org.outpost.geodata.text;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that people and agencies give to a column that names sites. */
public final class Ids {
  private static final String THINGS =
      "site|stations?|stn|sta|sensor|logger|mote|node|device|instrument|gauge|gage|well|buoy|probe|monitor|platform|plot|location|loc|monitoringlocation";
  private static final Pattern CERTAIN =
      Pattern.compile(
          "(?:%1$s)(?:id|no|nr|num|number|code|cd|identifier|serial|sn)|id(?:%1$s)|stid|wban(?:no)?|wmo(?:id|no)?|serial(?:no|number)?"
              .formatted(THINGS));
  private static final Pattern POSSIBLE = Pattern.compile("(?:" + THINGS + ")(?:name|nm)?");

  private Ids() {}

  /** Whether a column of this name can hold nothing else, as with site_no. */
  public static boolean isCertain(String column) {
    return CERTAIN.matcher(Names.letters(column)).matches();
  }

  /**
   * Those that may hold ids, the certain ones first. A column "well" may also hold its readings.
   */
  public static List<String> among(Collection<String> columns) {
    return Stream.concat(
            columns.stream().filter(Ids::isCertain),
            columns.stream().filter(column -> POSSIBLE.matcher(Names.letters(column)).matches()))
        .toList();
  }
}
