package org.outpost.river.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.outpost.api.space.Site;

/**
 * A place where the input was repaired, or is in doubt.
 *
 * @param feature the id of the line or site concerned
 * @param detail what is particular to this place; may be empty
 */
public record Trouble(Kind kind, String feature, double x, double y, String detail)
    implements Site {

  /** What happened. */
  public enum Kind {
    NO_STREAM(
        "Lines that are no streams were left out; to choose yourself, set `where` on their column"),
    ZERO_LENGTH("Lines of no length were dropped"),
    DUPLICATE("Lines that repeat another were dropped"),
    CLOSED_LOOP("Lines that end where they start were dropped"),
    MULTI_PART("Features of several parts were taken part by part"),
    GAP("Gaps between the ends of lines were closed"),
    MID_LINE_JUNCTION("Lines were split where another meets them"),
    REVERSED_NETWORK("Whole networks drawn against the flow were turned round"),
    REVERSED_LINE("Lines that run against the others were turned round"),
    BRAID("Minor channels were cut where they leave the main one"),
    SHARED_OUTLET("Several lines end at an outlet; if the river goes on from there, set `outlet`"),
    NEAR_MISS("Networks that end near another were left apart; raise `tolerance` to join them"),
    CLIPPED("Edges whose downstream edge is not in the folder became outlets"),
    DETACHED("Edges do not touch the edge that their binary id makes them flow into"),
    ZERO_WEIGHT(
        "Inflows with no weight of their own got a negligible share, or equal shares if all have"
            + " none"),
    NOT_ADDITIVE(
        "Inflows that add up to more than the `additive` value below them were scaled down"),
    SNAPPED("Sites off the streams were moved onto them"),
    OTHER_REACH(
        "Sites lie on or near another stream than the one that they name, and were put there"),
    AT_CONFLUENCE(
        "Sites lie at a confluence, so their stream is in doubt; name it in a column `edge`"),
    CLIPPED_SITE("Sites whose edge is not in the folder were left out"),
    DUPLICATE_SITE("Candidates at the place of another were left out");

    private final String summary;

    Kind(String summary) {
      this.summary = summary;
    }

    /** A sentence for all places of this kind, without its full stop. */
    public String summary() {
      return summary;
    }

    /** The name in results. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public Map<String, Object> attributes() {
    Map<String, Object> attributes = new LinkedHashMap<>();
    attributes.put("kind", kind.key());
    attributes.put("feature", feature);
    attributes.put("what", kind.summary());
    attributes.put("detail", detail);
    return Collections.unmodifiableMap(attributes);
  }
}
