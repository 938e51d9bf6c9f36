package org.outpost.constraint;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.constraint.ConstraintKeys.CandidateKeys;
import org.outpost.constraint.ConstraintKeys.LayerKeys;
import org.outpost.constraint.ConstraintKeys.Measure;
import org.outpost.constraint.ConstraintKeys.SpacingKeys;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.layer.Layers;

/** Reads the files that the constraints name, and places their points in the domain. */
public final class ConstraintReader implements Provider<Constraints> {
  private final ConstraintKeys keys;
  private final Domain domain;
  private final Crs crs;
  private final LayerInputs inputs = new LayerInputs();
  private final SiteColumns columns = new SiteColumns();

  @Inject
  ConstraintReader(ConstraintKeys keys, Model model, Crs crs) {
    this.keys = keys;
    this.domain = model.domain();
    this.crs = crs;
  }

  @Override
  public Constraints get() {
    GivenPoints fixed = fixed(keys.fixed());
    GivenPoints listed = GivenPoints.NONE;
    Map<Site, Double> costs = new HashMap<>();
    CandidateKeys candidates = keys.candidates();
    Layer layer = null;
    if (candidates != null) {
      layer = sites("candidates", candidates);
      listed = points("candidates", layer, "only the first at each place is a candidate");
      if (candidates.cost() != null || keys.budget() != null) {
        costs = costs(layer, listed, Objects.requireNonNullElse(candidates.cost(), "cost"));
      }
    } else if (keys.budget() != null) {
      throw new SettingException(
          "budget",
          "a budget needs costs; add a top-level 'candidates: FILE' with a column 'cost'");
    }
    Budget budget =
        new Budget(costs, Objects.requireNonNullElse(keys.budget(), Double.POSITIVE_INFINITY));
    ListedSites roster = new ListedSites(fixed, listed, crs);
    MinimumSpacing spacing =
        spacing(keys.minSpacing(), candidates == null && domain.allowsReplicates());
    Exclusion exclusion = exclusion(keys.exclude(), listed);
    return new Constraints(
        domain,
        roster,
        columns,
        exclusion,
        spacing,
        budget,
        strata(keys.strata(), layer, fixed),
        inputs.notes(),
        inputs.warnings());
  }

  private Strata strata(@Nullable StrataKeys keys, @Nullable Layer candidates, GivenPoints fixed) {
    if (keys == null) {
      return Strata.NONE;
    }
    Path file = keys.file();
    Layer layer =
        file == null
            ? candidates
            : inputs.project(inputs.read("strata", file, keys.options("strata")), crs);
    if (layer == null
        || (file == null
            && Stream.of(keys.layer(), keys.crs(), keys.columns(), keys.where())
                .anyMatch(Objects::nonNull))) {
      throw new SettingException(
          "strata",
          "give a 'file' of polygons; or only the 'column' of the top-level 'candidates' that names"
              + " them");
    }
    return new StrataReader(keys, layer, inputs).read(fixed.sites());
  }

  private GivenPoints fixed(@Nullable LayerKeys keys) {
    return keys == null
        ? GivenPoints.NONE
        : points("fixed", sites("fixed", keys), "each counts as a sensor of its own");
  }

  private Layer sites(String key, LayerInputs.Source keys) {
    Layer read = Layers.read(keys.file(), keys.options(key));
    return inputs.project(inputs.noted(GivenPoints.distinct(read)), crs);
  }

  private GivenPoints points(String key, Layer layer, String ifRepeated) {
    if (layer.features().isEmpty()) {
      throw new SettingException(key, layer.path() + " has no sites; add some, or remove this key");
    }
    GivenPoints points = GivenPoints.of(layer, domain::locate);
    columns.add(layer, points.sites());
    points.warnings().forEach(inputs::warn);
    int places = new HashSet<>(points.sites()).size();
    if (places < points.sites().size()) {
      inputs.warn(
          "%s: its %d sites stand at %d places; %s."
              .formatted(layer.path(), points.sites().size(), places, ifRepeated));
    }
    return points;
  }

  private static Map<Site, Double> costs(Layer layer, GivenPoints listed, String column) {
    Map<Site, Double> costs = new HashMap<>();
    for (int i = 0; i < listed.sites().size(); i++) {
      Feature feature = layer.features().get(i);
      double cost =
          layer.amount(
              feature,
              column,
              value -> "a cost cannot be negative; write 0 for a site that is free");
      costs.putIfAbsent(listed.sites().get(i), cost);
    }
    return costs;
  }

  private MinimumSpacing spacing(@Nullable SpacingKeys keys, boolean replicates) {
    if (keys == null) {
      return new MinimumSpacing(0, domain::distance, replicates);
    }
    if (keys.measure() == Measure.STRAIGHT) {
      return new MinimumSpacing(keys.distance(), domain::distance, replicates);
    }
    if (!domain.hasStreams()) {
      throw new SettingException(
          "min_spacing.measure", "this model has no streams; set measure to straight");
    }
    return new MinimumSpacing(keys.distance(), domain::streamDistance, replicates);
  }

  private Exclusion exclusion(@Nullable LayerKeys keys, GivenPoints listed) {
    if (keys == null) {
      return new Exclusion(new GeometryFactory().createPolygon());
    }
    Layer layer = inputs.read("exclude", keys, crs);
    List<Geometry> polygons = new ArrayList<>();
    layer.features().forEach(feature -> polygons.addAll(polygons(feature)));
    if (polygons.isEmpty()) {
      throw new SettingException(
          "exclude", layer.path() + " has no polygons; add some, or remove this key");
    }
    Exclusion exclusion = new Exclusion(OverlayNGRobust.union(polygons));
    List<Site> sites = listed.sites().isEmpty() ? domain.candidates() : listed.sites();
    if (sites.stream().noneMatch(exclusion::covers)) {
      inputs.warn(
          layer.path()
              + ": its polygons cover no candidate. Check that their coordinate system is right.");
    }
    return exclusion;
  }

  /** A feature that is passed over would let a sensor stand where the user has forbidden it. */
  private List<Geometry> polygons(Feature feature) {
    Geometry shape = feature.geometry();
    if (!shape.isValid()) {
      inputs.warn(feature.place() + ": repaired an invalid polygon.");
      shape = GeometryFixer.fix(shape);
    }
    List<Geometry> polygons = new ArrayList<>();
    PolygonExtracter.getPolygons(shape, polygons);
    polygons.removeIf(Geometry::isEmpty);
    if (polygons.isEmpty()) {
      throw new InputException(
          feature.place()
              + ": only a polygon with an area can be excluded. Buffer this feature, or remove"
              + " it.");
    }
    return polygons;
  }
}
