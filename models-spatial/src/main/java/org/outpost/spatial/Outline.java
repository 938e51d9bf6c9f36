package org.outpost.spatial;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Extent;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.text.Decimals;

/** Makes a region from the {@code region} key. */
final class Outline {
  private static final double MARGIN = 0.02;

  private Outline() {}

  static Region read(GaussianProcess.Settings settings, LayerInputs inputs) {
    GaussianProcess.RegionKeys keys = settings.region();
    if (keys == null) {
      return around(settings.targets(), inputs);
    }
    List<Double> box = keys.box();
    Path file = keys.file();
    if (box != null && file == null) {
      refuseWithoutFile("region.layer", keys.layer());
      refuseWithoutFile("region.columns", keys.columns());
      refuseWithoutFile("region.where", keys.where());
      Region region =
          box(box, keys.crs() == null ? Crs.NONE : LayerInputs.crs("region", keys.crs()));
      Extent.doubt(region.crs(), region.bounds(), keys.crs() != null)
          .ifPresent(doubt -> inputs.warn("model.region: " + doubt));
      return region;
    }
    if (box == null && file != null) {
      return polygons(inputs.frame("region", file, keys.options("region")), inputs);
    }
    throw new SettingException("region", "give either 'box' or 'file'");
  }

  /** The box round the targets, with a margin that gives it an area even if they are in line. */
  private static Region around(GaussianProcess.TargetKeys targets, LayerInputs inputs) {
    Path file = targets.file();
    if (file == null) {
      throw new SettingException(
          "region",
          "this key is missing; give a box or a file of polygons, or list the targets in a file");
    }
    Layer layer = inputs.frame("targets", file, targets.options("targets"));
    Envelope bounds = Extent.of(layer);
    if (bounds.isNull()) {
      throw new SettingException("targets", layer.path() + " has no points; add some");
    }
    bounds.expandBy(
        bounds.getDiameter() > 0
            ? MARGIN * bounds.getDiameter()
            : 1 / layer.crs().metresPerUnit(bounds.getMinX(), bounds.getMinY())[1]);
    inputs.note(
        "There is no region, so a sensor may stand at any listed candidate or, without a list, in"
            + " the box round the targets.");
    return Region.of(new GeometryFactory().toGeometry(bounds), layer.crs());
  }

  /** Refuses a key that would go unread. */
  static void refuseWithoutFile(String key, @Nullable Object value) {
    if (value != null) {
      throw new SettingException(key, "this key describes a 'file', and there is none; remove it");
    }
  }

  /** As in GeoJSON, a box across the 180th meridian has its greater longitude first. */
  private static Region box(List<Double> box, Crs crs) {
    if (box.size() == 4 && crs.isGeographic() && box.get(0) > 90 && box.get(2) < -90) {
      return box(List.of(box.get(0), box.get(1), box.get(2) + 360, box.get(3)), crs);
    }
    if (box.size() != 4 || box.get(0) >= box.get(2) || box.get(1) >= box.get(3)) {
      throw new SettingException(
          "region.box", "write it as [xmin, ymin, xmax, ymax], with each min below its max");
    }
    Envelope bounds = new Envelope(box.get(0), box.get(2), box.get(1), box.get(3));
    if (crs.isGeographic() && !new Envelope(-360, 360, -90, 90).covers(bounds)) {
      throw new SettingException(
          "region.box", "these are not longitudes and latitudes; give the longitude first");
    }
    return Region.of(
        new GeometryFactory().toGeometry(bounds),
        bounds.getMinX() >= 0 && bounds.getMaxX() > 180 ? crs.eastward() : crs);
  }

  private static Region polygons(Layer layer, LayerInputs inputs) {
    List<Geometry> parts = new ArrayList<>();
    int others = 0;
    for (Feature feature : layer.features()) {
      int before = parts.size();
      PolygonExtracter.getPolygons(repaired(feature, inputs), parts);
      others += parts.size() == before ? 1 : 0;
    }
    parts.removeIf(part -> part.getArea() == 0);
    if (parts.isEmpty()) {
      throw new InputException(
          layer.path()
              + ": there is no polygon with an area in this file. Give the region's outline as a"
              + " polygon; for lines, use 'type: river'.");
    }
    if (others > 0) {
      inputs.warn(
          "%s: left out %d features that are not polygons.".formatted(layer.path(), others));
    }
    return Region.of(OverlayNGRobust.union(parts), layer.crs());
  }

  private static Geometry repaired(Feature feature, LayerInputs inputs) {
    TopologyValidationError error = new IsValidOp(feature.geometry()).getValidationError();
    if (error == null || feature.geometry().getDimension() < 2) {
      return feature.geometry();
    }
    inputs.warn(
        "%s: repaired an invalid polygon (%s at %s, %s)."
            .formatted(
                feature.place(),
                error.getMessage().toLowerCase(Locale.ROOT),
                Decimals.format(error.getCoordinate().x),
                Decimals.format(error.getCoordinate().y)));
    return GeometryFixer.fix(feature.geometry());
  }
}
