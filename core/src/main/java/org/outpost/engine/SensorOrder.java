package org.outpost.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;

/**
 * Lists first the sensors that compared designs share. A field then simulates those once, and gives
 * them the same values in every design, which also makes the comparison sharper.
 */
final class SensorOrder {
  private SensorOrder() {}

  /** Each design's sites, all permuted in the same way. */
  static List<List<Site>> arrange(List<Design> designs) {
    int most = designs.stream().mapToInt(Design::size).max().orElse(0);
    List<Integer> order = new ArrayList<>();
    List<Integer> moved = new ArrayList<>();
    for (int sensor = 0; sensor < most; sensor++) {
      (isShared(designs, sensor) ? order : moved).add(sensor);
    }
    if (!moved.isEmpty()) {
      // Sorted by distance from the moved sensor in a binary tree, the far half first. When a sweep
      // goes on to the next sensor, only about log2(n) sensors change their place in the list.
      int first = moved.get(0);
      order.sort(Comparator.comparingInt(sensor -> Integer.numberOfLeadingZeros(sensor ^ first)));
    }
    order.addAll(moved);
    return designs.stream()
        .map(design -> order.stream().filter(i -> i < design.size()).map(design::site).toList())
        .toList();
  }

  private static boolean isShared(List<Design> designs, int sensor) {
    for (Design design : designs) {
      if (sensor >= design.size() || !design.site(sensor).equals(designs.get(0).site(sensor))) {
        return false;
      }
    }
    return true;
  }
}
