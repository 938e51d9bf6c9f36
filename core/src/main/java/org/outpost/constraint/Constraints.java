package org.outpost.constraint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/**
 * All that limits an experiment's designs. Fixed sensors are exempt from the other limits.
 *
 * @param notes how the files were read
 * @param warnings what the user should know about the files
 */
public record Constraints(
    Domain domain,
    ListedSites roster,
    SiteColumns columns,
    Exclusion exclusion,
    MinimumSpacing spacing,
    Budget budget,
    Strata strata,
    List<String> notes,
    List<String> warnings) {

  private static final int EXAMPLES = 5000;

  /** Whether nothing is limited. */
  public boolean isEmpty() {
    return fixed().isEmpty()
        && roster.listed().isEmpty()
        && excluded().isEmpty()
        && spacing.least() == 0
        && strata.isEmpty();
  }

  /** The sensors that already stand. */
  public List<Site> fixed() {
    return roster.fixed();
  }

  /** The polygons in which no new sensor may stand, in the model's coordinates. */
  public Optional<Geometry> excluded() {
    return Optional.of(exclusion.area()).filter(area -> !area.isEmpty());
  }

  /**
   * The choices for the sensors that are not fixed.
   *
   * @param sensors the number of sensors, the fixed ones included
   * @throws SettingException with the reason, if no allowed design exists or can be found
   */
  public DesignSpace freeSpace(int sensors) {
    int free = sensors - fixed().size();
    if (free < 0) {
      throw new SettingException(
          "sensors",
          ("this is the whole network, and %d sensors are fixed; set it to %d or more. To choose"
                  + " which of them to keep, list them under 'candidates' in place of 'fixed'.")
              .formatted(fixed().size(), fixed().size()));
    }
    if (isEmpty()) {
      try {
        return new DesignSpace(domain, sensors);
      } catch (InputException e) {
        throw new SettingException("sensors", String.valueOf(e.getMessage()));
      }
    }
    OpenPlaces vacancies = new OpenPlaces(domain, roster, exclusion, spacing, budget, strata);
    Domain open = vacancies.domain(free);
    List<Site> example = new Feasibility(open, spacing, budget, strata).find(free);
    return new DesignSpace(
        open,
        free,
        new FreeSites(open, vacancies::isOpen, fixed(), spacing, budget, strata, example));
  }

  /** The same choices as designs that begin with the fixed sensors. */
  public DesignSpace wholeSpace(DesignSpace free) {
    if (fixed().isEmpty()) {
      return free;
    }
    return new DesignSpace(
        free.domain(),
        fixed().size() + free.sensors(),
        new DesignSpace.Rules() {
          @Override
          public boolean allows(Design design) {
            return free.allows(new Design(roster.added(design.sites())));
          }

          @Override
          public Design randomDesign(RandomGenerator random) {
            return whole(free.randomDesign(random));
          }
        });
  }

  /** The fixed sensors, and then these. */
  public Design whole(Design free) {
    return fixed().isEmpty()
        ? free
        : new Design(Stream.concat(fixed().stream(), free.sites().stream()).toList());
  }

  /** The indexes of those sites of a whole design that are not fixed. */
  public int[] movable(Design design) {
    int[] indices = roster.fixedIndices(design.sites());
    return IntStream.range(0, indices.length).filter(i -> indices[i] < 0).toArray();
  }

  /** The name of a listed candidate, or else the site's own. */
  public Optional<String> name(Site site) {
    return roster.name(site);
  }

  /** A site's number of this name: from the user's row for it, or else the model's. */
  public OptionalDouble covariate(Site site, String name) {
    OptionalDouble listed = columns.find(site, name);
    return listed.isPresent() ? listed : domain.covariate(site, name);
  }

  /** The fixed sensors, and the listed candidates or else the first few of the model's. */
  public List<Site> examples() {
    return Stream.concat(
            fixed().stream(),
            roster.listed().isEmpty()
                ? domain.candidates().stream().limit(EXAMPLES)
                : roster.listed().stream())
        .toList();
  }

  /** The site for a row of a sites table: a fixed or listed one, or else the model's. */
  public Site locate(Site given) {
    return roster.find(given).orElseGet(() -> domain.locate(given));
  }

  /** A name for each site of a whole design. */
  public List<String> names(Design design) {
    return roster.names(design.sites());
  }

  /**
   * For each site of a whole design, those of {@code fixed}, {@code cost} and {@code stratum} that
   * apply.
   */
  public List<Map<String, Object>> marks(Design design) {
    int[] indices = roster.fixedIndices(design.sites());
    List<Map<String, Object>> marks = new ArrayList<>();
    for (int i = 0; i < indices.length; i++) {
      Map<String, Object> mark = new LinkedHashMap<>();
      boolean isFixed = indices[i] >= 0;
      if (!fixed().isEmpty()) {
        mark.put("fixed", isFixed);
      }
      if (!budget.costs().isEmpty() && (isFixed || roster.admits(design.site(i)))) {
        mark.put("cost", isFixed ? 0.0 : budget.cost(design.site(i)));
      }
      if (!strata.isEmpty()) {
        mark.put("stratum", strata.name(design.site(i)).orElse(""));
      }
      marks.add(mark);
    }
    return marks;
  }

  /** What a whole design costs, where that is known, and which listed candidates it leaves out. */
  public Map<String, Object> describe(Design design) {
    Map<String, Object> facts = new LinkedHashMap<>();
    List<Site> added = roster.added(design.sites());
    if (!budget.costs().isEmpty() && added.stream().allMatch(roster::admits)) {
      facts.put("cost", budget.total(added));
    }
    if (budget.isLimited()) {
      facts.put("budget", budget.limit());
    }
    if (!roster.listed().isEmpty()) {
      facts.put("not_chosen", roster.notChosen(design.sites()));
    }
    if (!strata.isEmpty()) {
      facts.put("strata", strata.describe(design.sites()));
    }
    return facts;
  }

  /** A sentence for each constraint that a whole design, whose sites have these names, breaks. */
  public List<String> breaches(Design design, List<String> names) {
    List<Site> sites = design.sites();
    int[] fixed = roster.fixedIndices(sites);
    List<String> unlisted = new ArrayList<>();
    List<String> excluded = new ArrayList<>();
    List<String> crowded = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      if (fixed[i] >= 0) {
        continue;
      }
      Site site = sites.get(i);
      List<Site> others = design.without(i).sites();
      if (!roster.admits(site)) {
        unlisted.add(names.get(i));
      }
      if (exclusion.covers(site)) {
        excluded.add(names.get(i));
      }
      if (spacing.least() > 0 && !spacing.isClear(site, others)) {
        crowded.add(names.get(i));
      }
    }
    List<String> breaches = new ArrayList<>();
    add(breaches, "'fixed': it lacks", roster.missing(sites));
    add(breaches, "'candidates': the list lacks", unlisted);
    add(breaches, "'exclude': the polygons cover", excluded);
    add(breaches, "'min_spacing': another sensor is too near to", crowded);
    add(breaches, "'strata': there are too few or too many in", strata.broken(sites));
    List<Site> added = roster.added(sites);
    if (!budget.affords(added)) {
      breaches.add(
          "it breaks 'budget': its new sites cost %s, and the budget is %s."
              .formatted(Decimals.format(budget.total(added)), Decimals.format(budget.limit())));
    }
    return breaches;
  }

  private static void add(List<String> breaches, String what, List<String> names) {
    if (!names.isEmpty()) {
      breaches.add("it breaks " + what + " " + Names.list(names) + ".");
    }
  }
}
