package org.outpost.geodata.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;

/** Has a model place the user's points, and notes those that it moves. */
public final class SitePlacer {
  /** A site that is moved farther than this, in metres, is noted. */
  private static final double NOTABLE_MOVE = 1;

  private final Crs crs;
  private final UnaryOperator<Site> locate;
  private final List<Move> moves = new ArrayList<>();

  /** How far a site was moved, and the same for messages: "sites.csv:4: moved 12 m". */
  public record Move(double distance, String words) {}

  /** Takes the model's coordinate system, and what gives the model's own site for a point. */
  public SitePlacer(Crs crs, UnaryOperator<Site> locate) {
    this.crs = crs;
    this.locate = locate;
  }

  /** The model's site for a point. A refusal names the place in its file. */
  public Site place(String where, Site given) {
    return PlacedErrors.at(where, () -> located(where, given));
  }

  public List<Move> moves() {
    return List.copyOf(moves);
  }

  private Site located(String where, Site given) {
    Site site = locate.apply(given);
    double moved = crs.position(site.x(), site.y()).distance(crs.position(given.x(), given.y()));
    if (moved > NOTABLE_MOVE) {
      String unit = crs.hasMetres() ? "m" : "units";
      moves.add(new Move(moved, "%s: moved %d %s".formatted(where, Math.round(moved), unit)));
    }
    return site;
  }
}
